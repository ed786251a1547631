import { createProgram } from 'polyverb';
import * as z from 'zod';

const COMMANDS = 1;

let program = createProgram('app').command('greet', (c) =>
  c
    .configure({ description: 'Greet someone' })
    .arguments(
      z.object({
        name: z.string().describe('Who to greet'),
        times: z.number().default(1).describe('How often'),
        loud: z.boolean().default(false).describe('In capitals'),
      }),
      { positional: ['name'] },
    )
    .action(({ name, times, loud }) => {
      const text = Array(times).fill(`Hello ${name}`).join(' ');
      return loud ? text.toUpperCase() : text;
    }),
);
for (let n = 1; n < COMMANDS; n++) {
  program = program.command(`other${n}`, (c) =>
    c
      .configure({ description: `Command ${n}` })
      .arguments(
        z.object({
          host: z.string().optional().describe('A host'),
          port: z.number().default(80).describe('A port'),
          user: z.string().optional().describe('A user'),
          force: z.boolean().default(false).describe('A switch'),
          mode: z.enum(['fast', 'safe']).default('safe').describe('A mode'),
        }),
      )
      .action((args) => args.host),
  );
}
await program.cli();
