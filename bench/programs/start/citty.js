import { defineCommand, runMain } from 'citty';

const COMMANDS = 1;

const subCommands = {
  greet: defineCommand({
    meta: { description: 'Greet someone' },
    args: {
      name: { type: 'positional', description: 'Who to greet' },
      times: { type: 'string', default: '1', description: 'How often' },
      loud: { type: 'boolean', description: 'In capitals' },
    },
    run({ args: { name, times, loud } }) {
      const text = Array(Number(times)).fill(`Hello ${name}`).join(' ');
      console.log(loud ? text.toUpperCase() : text);
    },
  }),
};
for (let n = 1; n < COMMANDS; n++) {
  subCommands[`other${n}`] = defineCommand({
    meta: { description: `Command ${n}` },
    args: {
      host: { type: 'string', description: 'A host' },
      port: { type: 'string', default: '80', description: 'A port' },
      user: { type: 'string', description: 'A user' },
      force: { type: 'boolean', description: 'A switch' },
      mode: { type: 'enum', options: ['fast', 'safe'], default: 'safe', description: 'A mode' },
    },
    run: ({ args }) => console.log(args.host),
  });
}
await runMain(defineCommand({ meta: { name: 'app' }, subCommands }));
