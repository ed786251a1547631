import { createProgram, field } from 'polyverb';

const COMMANDS = 1;

let program = createProgram('app').command('greet', (c) =>
  c
    .configure({ description: 'Greet someone' })
    .arguments(
      {
        name: field.string().describe('Who to greet'),
        times: field.number().default(1).describe('How often'),
        loud: field.boolean().default(false).describe('In capitals'),
      },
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
      .arguments({
        host: field.string().optional().describe('A host'),
        port: field.number().default(80).describe('A port'),
        user: field.string().optional().describe('A user'),
        force: field.boolean().default(false).describe('A switch'),
        mode: field.enum(['fast', 'safe']).default('safe').describe('A mode'),
      })
      .action((args) => args.host),
  );
}
await program.cli();
