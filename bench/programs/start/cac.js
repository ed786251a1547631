import { cac } from 'cac';

const COMMANDS = 1;

const cli = cac('app');
cli
  .command('greet <name>', 'Greet someone')
  .option('--times <times>', 'How often', { default: 1 })
  .option('--loud', 'In capitals')
  .action((name, { times, loud }) => {
    const text = Array(times).fill(`Hello ${name}`).join(' ');
    console.log(loud ? text.toUpperCase() : text);
  });
for (let n = 1; n < COMMANDS; n++) {
  cli
    .command(`other${n}`, `Command ${n}`)
    .option('--host <host>', 'A host')
    .option('--port <port>', 'A port', { default: 80 })
    .option('--user <user>', 'A user')
    .option('--force', 'A switch')
    .option('--mode <mode>', 'A mode', { default: 'safe' })
    .action((options) => console.log(options.host));
}
cli.help().parse();
