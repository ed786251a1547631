export * from '@polyverb/repl/jsx-runtime';
