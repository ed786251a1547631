export * from '@polyverb/prompts';
