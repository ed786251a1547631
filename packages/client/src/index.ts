export { ActionError, PolyverbError, ValidationError } from '@polyverb/contracts';
export { createClient } from './client.ts';
export type { AsJson, FileJson, Received } from './json.ts';
export type { CallOptions, Client, ClientApi, ClientOptions, Job } from './types.ts';
