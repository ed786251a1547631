export * from '@polyverb/node';
