export * from '@polyverb/output';
