import type { AnyProgram, Command, Gate } from '@polyverb/contracts';
import {
  type FetchHandler,
  gateOf,
  guard,
  normalBasePath,
  type ServerJobs,
} from '@polyverb/lib-http';
import { BuiltinRoutes } from './builtin-routes.ts';
import { callCommand } from './call.ts';
import { JobGateway } from './jobs/gateway.ts';
import type { FetchOptions } from './options.ts';
import { Replies } from './replies.ts';
import { targetOf } from './target.ts';

/**
 * The whole API behind its guard. `Reply` is `Response`, or a server's faster stand-in for it.
 * Without `known`, the program's root is looked up for the first request. Without `store`, the
 * handler has its jobs to itself.
 */
export function restHandler(
  program: AnyProgram,
  options: FetchOptions,
  Reply: typeof Response,
  { known, store }: { known?: Command; store?: ServerJobs } = {},
): FetchHandler {
  const basePath = normalBasePath(options.basePath);
  const replies = new Replies(options, Reply);
  const builtins = new BuiltinRoutes(program, options, replies);
  const jobs = new JobGateway(program, options, store);
  let root: Command;
  let gate: Gate | undefined;
  const adopt = (found: Command): void => {
    gate = gateOf(found, 'http', options);
    root = found;
  };
  if (known) adopt(known);

  const guarded = guard(options, {
    ownOptions: ['builtins', 'onError'],
    gate: () => gate,
    isOpen: (request) => builtins.isOpen(root, request),
    fail: (error, request) => replies.failure(error, request),
    handle(request, auth) {
      const target = targetOf(request, basePath);
      const api = { program, root, options, replies, builtins, jobs };
      if (jobs.hasRoute(root, target)) {
        return import('./jobs/routes.ts').then((routes) =>
          routes.answerOfJob(api, request, target, auth),
        );
      }
      return (
        builtins.answer(root, request, target, auth) ?? callCommand(api, request, target, auth)
      );
    },
  });

  const first = async (request: Request): Promise<Response> => {
    try {
      adopt(await program.find(''));
    } catch (error) {
      return replies.failure(error, request);
    }
    return guarded(request);
  };
  return (request) => (root ? guarded(request) : first(request));
}
