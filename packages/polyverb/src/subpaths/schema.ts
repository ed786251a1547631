export * from '@polyverb/schema';
