export * from '@polyverb/config';
