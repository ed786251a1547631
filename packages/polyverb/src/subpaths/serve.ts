export * from '@polyverb/serve';
