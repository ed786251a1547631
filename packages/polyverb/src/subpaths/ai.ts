export * from '@polyverb/ai';
