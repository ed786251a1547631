import assert from 'node:assert';
import { writeFileSync } from 'node:fs';
import { createProgram, field, withConfig } from 'polyverb';
import { runRoutine } from 'polyverb/routines';
import * as z from 'zod';
import { interleave } from './timing.js';

const list = (length, make) => Array.from({ length }, (_, n) => make(n));

function words(count) {
  const many = field.array(field.string());
  const program = createProgram('app')
    .arguments({ files: many, tag: many }, { positional: ['...files'] })
    .action(({ files, tag }) => files.length + 2 * tag.length);
  const argv = list(count / 4, (n) => [`a${n}`, `b${n}`, '--tag', `t${n}`]).flat();
  return async () => assert.equal((await program.eval(argv)).result, count);
}

const keys = (extension, format) => (count) => {
  const file = `keys-${count}.${extension}`;
  writeFileSync(file, format(list(count, (n) => `key${n}`)));
  const program = createProgram('app')
    .extend(withConfig({ files: [file] }))
    .arguments({ labels: z.record(z.string(), z.string()) })
    .action(({ labels }) => Object.keys(labels).length);
  return async () => assert.equal((await program.eval([])).result, count);
};

function steps(count) {
  const step = (n) => ({
    id: `s${n}`,
    type: 'set',
    vars: { [`v${n}`]: n === 0 ? 'x' : `{{vars.v${n - 1}}}` },
  });
  const result = `{{vars.v${count - 1}}}`;
  const routine = { version: 1, name: 'chain', steps: list(count, step), result };
  return async () => assert.equal((await runRoutine(routine)).result, 'x');
}

const subjects = {
  'argv words': words,
  'config keys in JSON': keys('json', (names) =>
    JSON.stringify({ labels: Object.fromEntries(names.map((name) => [name, 'x'])) }),
  ),
  'config keys in YAML': keys(
    'yaml',
    (names) => `labels:\n${names.map((name) => `  ${name}: x\n`).join('')}`,
  ),
  'config keys in TOML': keys(
    'toml',
    (names) => `[labels]\n${names.map((name) => `${name} = "x"\n`).join('')}`,
  ),
  'routine steps': steps,
};

const results = [];
for (const [subject, prepare] of Object.entries(subjects)) {
  const count = subject === 'argv words' ? 10_000 : 2000;
  const times = await interleave({ few: prepare(count), many: prepare(10 * count) }, 21);
  results.push({ subject, count, ...times });
}
console.log(JSON.stringify(results));
