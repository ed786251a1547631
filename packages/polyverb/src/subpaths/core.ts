export * from '@polyverb/core';
