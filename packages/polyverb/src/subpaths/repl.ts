export * from '@polyverb/repl';
