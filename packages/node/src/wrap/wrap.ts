import type { ActionContext } from '@polyverb/contracts';
import type { WrapOptions, WrapResult } from './options.ts';

/** An action that runs an external program, with no shell: `.action(wrap({ command: 'git' }))`. */
export function wrap<Args = Record<string, unknown>>(
  options: WrapOptions<NoInfer<Args>>,
): (args: Args, ctx: ActionContext) => Promise<WrapResult> {
  return async (args, ctx) => (await import('./run-wrapped.ts')).runWrapped(options, args, ctx);
}
