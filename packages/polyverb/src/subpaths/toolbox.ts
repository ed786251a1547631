export * from '@polyverb/toolbox';
