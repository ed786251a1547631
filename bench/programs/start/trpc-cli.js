import { initTRPC } from '@trpc/server';
import { createCli } from 'trpc-cli';
import * as z from 'zod';

const COMMANDS = 1;

const t = initTRPC.create();
const procedures = {
  greet: t.procedure
    .meta({ description: 'Greet someone' })
    .input(
      z.object({
        name: z.string().meta({ positional: true, description: 'Who to greet' }),
        times: z.number().default(1).describe('How often'),
        loud: z.boolean().default(false).describe('In capitals'),
      }),
    )
    .query(({ input: { name, times, loud } }) => {
      const text = Array(times).fill(`Hello ${name}`).join(' ');
      return loud ? text.toUpperCase() : text;
    }),
};
for (let n = 1; n < COMMANDS; n++) {
  procedures[`other${n}`] = t.procedure
    .meta({ description: `Command ${n}` })
    .input(
      z.object({
        host: z.string().optional().describe('A host'),
        port: z.number().default(80).describe('A port'),
        user: z.string().optional().describe('A user'),
        force: z.boolean().default(false).describe('A switch'),
        mode: z.enum(['fast', 'safe']).default('safe').describe('A mode'),
      }),
    )
    .query(({ input }) => input.host);
}
await createCli({ name: 'app', router: t.router(procedures) }).run();
