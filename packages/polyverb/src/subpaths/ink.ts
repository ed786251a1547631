export * from '@polyverb/repl/ink';
