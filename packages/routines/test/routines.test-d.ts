import { createProgram } from '@polyverb/core';
import { type RoutinePlan, type RoutineSummary, runRoutine, withRoutines } from '../src/index.ts';

const program = createProgram('app')
  .context<{ user: string }>()
  .extend(withRoutines())
  .command('me', (c) => c.action((_args, ctx) => ctx.context.user));
const head = { version: 1, name: 'a' } as const;

export const summary: RoutineSummary = await runRoutine(
  { ...head, steps: [{ id: 'a', type: 'command', command: 'me' }] },
  { program, context: { user: 'ada' } },
);
export const plan: RoutinePlan = await runRoutine({ ...head, steps: [] }, { dryRun: true });

// @ts-expect-error An exec step needs its cmd.
await runRoutine({ ...head, steps: [{ id: 'a', type: 'exec' }] });
