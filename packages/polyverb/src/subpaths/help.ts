export * from '@polyverb/help';
