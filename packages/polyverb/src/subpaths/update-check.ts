export * from '@polyverb/update-check';
