export * from '@polyverb/complete';
