export * from '@polyverb/mcp';
