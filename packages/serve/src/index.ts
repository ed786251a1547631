export type { AccessEntry } from '@polyverb/lib-http';
export { type ServeCommandOptions, serveCommand, withServe } from './command.ts';
export { fetchHandler, handleRequest } from './fetch.ts';
export { type OpenApiDocument, type OpenApiOptions, openapi } from './openapi/document.ts';
export type { FetchOptions, ServeOptions } from './options.ts';
export { serve } from './serve.ts';
