import type { Progress, Surface } from '@polyverb/contracts';
import type { PublicError } from '@polyverb/lib-remote';

/**
 * Holds the word that starts each line of the bridge on stdout, which tells those from the
 * program's own. Without it, as in a process that the program forks, the bridge does nothing.
 */
export const MARK_VARIABLE = 'POLYVERB_BRIDGE';

/** What the bridge reads from stdin. */
export type Request =
  | { readonly type: 'describe' }
  | {
      /** `question` runs no action. Its result is what `confirm` would ask, or `false`. */
      readonly type: 'call' | 'question';
      readonly path: string;
      readonly input: unknown;
      readonly surface: Surface;
      /** Whether the caller has seen to the command's `confirm`. */
      readonly confirmed?: boolean;
    };

/** A result or an item. `rich` tells that `content()` made it, and `files` that it had files, now JSON. */
export interface Value {
  readonly value?: unknown;
  readonly rich?: boolean;
  readonly files?: boolean;
}

/** What the bridge writes. A result or an error is the last. */
export type Message =
  | { readonly type: 'progress'; readonly progress: Progress }
  | ({ readonly type: 'item' } & Value)
  | ({ readonly type: 'result'; readonly exitCode: number; readonly streamed?: boolean } & Value)
  | { readonly type: 'error'; readonly error: PublicError };

/** Marks a result of `content()`. */
export const RICH: symbol = Symbol.for('polyverb.content');
