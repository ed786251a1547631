export * from '@polyverb/routines';
