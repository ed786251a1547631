import { Command, Option } from 'commander';

const COMMANDS = 1;

const program = new Command('app');
program
  .command('greet')
  .description('Greet someone')
  .argument('<name>', 'Who to greet')
  .option('--times <times>', 'How often', Number, 1)
  .option('--loud', 'In capitals')
  .action((name, { times, loud }) => {
    const text = Array(times).fill(`Hello ${name}`).join(' ');
    console.log(loud ? text.toUpperCase() : text);
  });
for (let n = 1; n < COMMANDS; n++) {
  program
    .command(`other${n}`)
    .description(`Command ${n}`)
    .option('--host <host>', 'A host')
    .option('--port <port>', 'A port', Number, 80)
    .option('--user <user>', 'A user')
    .option('--force', 'A switch')
    .addOption(new Option('--mode <mode>', 'A mode').choices(['fast', 'safe']).default('safe'))
    .action((options) => console.log(options.host));
}
await program.parseAsync();
