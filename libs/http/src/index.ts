export { note } from './access-log.ts';
export { discardRest, MAX_REQUEST_BYTES, readJson, requireShallow, tooLarge } from './body.ts';
export { type FetchHandler, type Guarded, guard } from './guard.ts';
export { aborted, listen, type Serve } from './listen.ts';
export {
  type AccessEntry,
  type HandlerOptions,
  type NeedingContext,
  normalBasePath,
  requestContext,
  type ServerOptions,
  serverLog,
} from './options.ts';
export { refusal } from './refusal.ts';
export { headersOf } from './response-headers.ts';
export { whenBroken } from './sent.ts';
export {
  type ServerArgs,
  type ServerCommandOptions,
  serverFields,
  serverOptions,
} from './server-command.ts';
export { hasEnded, jobObstacle, ServerJobs, warnOfDirect } from './server-jobs.ts';
export { underProcessSignals } from './shutdown.ts';
export { gateOf } from './sign-in.ts';
export { Tally } from './tally.ts';
export { traceHeaders } from './trace-headers.ts';
