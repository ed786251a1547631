export * from '@polyverb/auth';
