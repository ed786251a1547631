export * from '@polyverb/repl/jsx-dev-runtime';
