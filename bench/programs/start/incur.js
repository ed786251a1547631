import { Cli, z } from 'incur';

const COMMANDS = 1;

const cli = Cli.create('app').command('greet', {
  description: 'Greet someone',
  args: z.object({ name: z.string().describe('Who to greet') }),
  options: z.object({
    times: z.number().default(1).describe('How often'),
    loud: z.boolean().default(false).describe('In capitals'),
  }),
  run({ args: { name }, options: { times, loud } }) {
    const text = Array(times).fill(`Hello ${name}`).join(' ');
    return loud ? text.toUpperCase() : text;
  },
});
for (let n = 1; n < COMMANDS; n++) {
  cli.command(`other${n}`, {
    description: `Command ${n}`,
    options: z.object({
      host: z.string().optional().describe('A host'),
      port: z.number().default(80).describe('A port'),
      user: z.string().optional().describe('A user'),
      force: z.boolean().default(false).describe('A switch'),
      mode: z.enum(['fast', 'safe']).default('safe').describe('A mode'),
    }),
    run: ({ options }) => options.host,
  });
}
await cli.serve();
