export * from '@polyverb/dirlint';
