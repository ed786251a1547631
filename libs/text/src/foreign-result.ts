import type { ActionContext } from '@polyverb/contracts';
import { printable } from './printable.ts';

/**
 * A result that another party wrote. A string is printed as it is, so where it is bound for a
 * terminal, its control characters are spelled out. A pipe and a program get it unchanged.
 */
export function foreignResult({ surface, runtime }: ActionContext, result: unknown): unknown {
  const { format = 'text', output } = runtime;
  const typed = surface === 'cli' || surface === 'repl';
  const shown = typed && output.isTTY && (format === 'text' || format === 'table');
  return shown && typeof result === 'string' ? printable(result) : result;
}
