import type { ActionContext } from '@polyverb/contracts';
import type { Routine } from '../definition/routine.ts';
import { warningsOf } from '../definition/warnings.ts';

/** Prints the warnings about a routine. */
export function warnOf(routine: Routine, ctx: ActionContext): void {
  if (routine.kind === 'bash' || !ctx.command.services.printer) return;
  for (const warning of warningsOf(routine)) ctx.out.warn(warning);
}
