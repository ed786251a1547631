export * from '@polyverb/controllers';
