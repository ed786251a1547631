export * from '@polyverb/openapi';
