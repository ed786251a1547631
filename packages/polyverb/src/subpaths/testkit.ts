export * from '@polyverb/testkit';
