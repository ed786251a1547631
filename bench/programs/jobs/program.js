// Jobs of three steps. With TRACE, each step notes that it began, and takes PAUSE milliseconds.
import { appendFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { createProgram, field } from 'polyverb';
import { withJobs } from 'polyverb/jobs';

const { TRACE, PAUSE } = process.env;

async function traced(job, step) {
  appendFileSync(TRACE, `${job} ${step}\n`);
  await sleep(Number(PAUSE));
  return job;
}

export const program = createProgram('bench')
  .extend(withJobs())
  .command('triple', (c) =>
    c.arguments({ n: field.integer() }).action(async ({ n }, ctx) => {
      let sum = 0;
      for (const step of [1, 2, 3]) {
        sum += await ctx.step(`step ${step}`, () => (TRACE ? traced(n, step) : n));
      }
      return sum;
    }),
  );

if (import.meta.main) await program.cli();
