export * from '@polyverb/otel';
