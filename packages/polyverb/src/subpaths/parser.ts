export * from '@polyverb/parser';
