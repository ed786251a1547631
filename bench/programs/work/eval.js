import assert from 'node:assert';
import { Command } from 'commander';
import { expected, greet } from '../greet.js';
import { program } from '../program.js';
import { interleave, repeat } from './timing.js';

const CALLS = 10_000;
const argv = ['greet', 'Ada', '--times', '2', '--loud'];

let result;
const commander = new Command('app');
commander
  .command('greet')
  .argument('<name>')
  .option('--times <times>', '', Number, 1)
  .option('--loud')
  .action((name, options) => {
    result = greet({ name, ...options });
  });

const times = await interleave(
  {
    polyverb: repeat(CALLS, async () => {
      assert.equal((await program.eval(argv)).result, expected);
    }),
    commander: repeat(CALLS, async () => {
      result = undefined;
      await commander.parseAsync(argv, { from: 'user' });
      assert.equal(result, expected);
    }),
  },
  15,
);
console.log(JSON.stringify({ calls: CALLS, ...times }));
