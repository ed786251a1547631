import type { AnyProgram, Command } from '@polyverb/contracts';
import { type FetchHandler, guard, normalBasePath } from '@polyverb/lib-http';
import { BuiltinRoutes } from './builtin-routes.ts';
import { callCommand } from './call.ts';
import type { FetchOptions } from './options.ts';
import { Replies } from './replies.ts';
import { targetOf } from './target.ts';

/** The whole API behind its guard. `Reply` is `Response`, or a server's faster stand-in for it. */
export function restHandler(
  program: AnyProgram,
  options: FetchOptions,
  Reply: typeof Response,
): FetchHandler {
  const basePath = normalBasePath(options.basePath);
  const replies = new Replies(options, Reply);
  const builtins = new BuiltinRoutes(program, options, replies);
  let root: Command;

  const guarded = guard(options, {
    ownOptions: ['builtins', 'onError'],
    isOpen: (request) => builtins.isOpen(root, request),
    fail: (error, request) => replies.failure(error, request),
    handle(request) {
      const target = targetOf(request, basePath);
      return (
        builtins.answer(root, request, target) ??
        callCommand({ program, root, options, replies, builtins }, request, target)
      );
    },
  });

  const first = async (request: Request): Promise<Response> => {
    try {
      root = await program.find('');
    } catch (error) {
      return replies.failure(error, request);
    }
    return guarded(request);
  };
  return (request) => (root ? guarded(request) : first(request));
}
