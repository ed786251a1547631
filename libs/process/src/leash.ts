import { type ActionContext, servesRemote } from '@polyverb/contracts';

/** The longest that a program has to end of the terminal's Ctrl+C, before it is sent ours. */
const OWN_INTERRUPT = 5000;

/** How a program is told to end. Times are milliseconds from the abort. */
export interface Ending {
  readonly signal: 'SIGINT' | 'SIGTERM';
  /** When the signal is sent. Until then the program may end of the terminal's own Ctrl+C. */
  readonly after: number;
  /** When all that is left is killed. */
  readonly deadline: number;
}

/** What ties a program to whoever started it. */
export interface Leash {
  /** Ends the program's whole tree. */
  readonly signal: AbortSignal;
  /** Where it runs, unless it names a folder of its own. */
  readonly cwd?: string;
  /** Whether it stays in our process group, which it needs to use the terminal. */
  readonly attached: boolean;
  /** Whether it is killed if this process dies. One that is not attached always is. */
  readonly diesWithUs?: boolean;
  /** Whether it is killed even after a `kill -9` of this process, as a job runs it again then. */
  readonly watched?: boolean;
  /** `interrupted` tells Ctrl+C from any other abort. */
  ending(interrupted: boolean): Ending;
}

/** The leash of a program that stands in for an invocation, and so gets the signal that it got. */
export function leashOf(ctx: ActionContext): Leash {
  const { cwd, gracePeriod: deadline, error } = ctx.runtime;
  const attached = !servesRemote(ctx) && !ctx.job;
  return {
    signal: ctx.signal,
    cwd,
    attached,
    watched: ctx.job !== undefined,
    ending(interrupted) {
      if (!interrupted || !attached) return { signal: 'SIGTERM', after: 0, deadline };
      // A terminal sends Ctrl+C to the child too, and many programs take a second as "quit at once".
      const heard = (ctx.origin ?? ctx.surface) === 'cli' && error.isTTY;
      return {
        signal: 'SIGINT',
        after: heard ? Math.min(deadline / 2, OWN_INTERRUPT) : 0,
        deadline,
      };
    },
  };
}
