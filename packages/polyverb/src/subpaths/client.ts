export * from '@polyverb/client';
