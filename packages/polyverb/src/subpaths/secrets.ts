export * from '@polyverb/secrets';
