export * from '@polyverb/jobs';
