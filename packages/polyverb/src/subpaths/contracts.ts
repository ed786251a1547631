export * from '@polyverb/contracts';
