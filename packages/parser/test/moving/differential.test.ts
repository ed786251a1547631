import { readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { expect, test } from 'vitest';
import { cac } from './cac.ts';
import { commander } from './commander.ts';
import { samples } from './generate.ts';
import { port } from './port.ts';
import { yargs } from './yargs.ts';

/** For a longer search: `MOVING_SEED=7 MOVING_DEFINITIONS=2000`. */
const SIZE = {
  seed: Number(process.env.MOVING_SEED ?? 1),
  count: Number(process.env.MOVING_DEFINITIONS ?? 60),
  linesEach: 25,
};

/** The parts of messages in the last column of the guide's table of refused lines. */
function listedRefusals(name) {
  const guide = readFileSync(new URL(`../../../../docs/from-${name}.md`, import.meta.url), 'utf8');
  const [, section] = /^## Lines that are refused\n(.*?)^## /ms.exec(guide);
  const cells = [...section.matchAll(/^\|.*\|([^|]+)\|$/gm)].map(([, cell]) => cell);
  return cells.flatMap((cell) => [...cell.matchAll(/"([^"]+)"/g)].map(([, part]) => part));
}

function tryToRead(oracle, definition, argv) {
  try {
    return oracle.read(definition, [...argv]);
  } catch {
    return undefined;
  }
}

function comparable({ name, args }, { normalize = (value) => value }) {
  const given = Object.entries(args).filter(([, value]) => value !== undefined);
  return { name, ...Object.fromEntries(given.map(([key, value]) => [key, normalize(value)])) };
}

test.each([commander, yargs, cac])(
  'a line of $name means the same, or is refused as the guide says',
  { timeout: SIZE.count * 600 },
  async (oracle) => {
    const listed = listedRefusals(oracle.name);
    const changed = [];
    const unlisted = [];
    let accepted = 0;
    const same = [];
    for (const { definition, lines } of await samples(oracle, SIZE)) {
      const program = port(definition, oracle);
      expect(await program.check()).toEqual([]);
      for (const argv of lines) {
        const meaning = tryToRead(oracle, definition, argv);
        if (!meaning) continue;
        accepted++;
        const { command, args, error, exitCode } = await program.parse(argv, {
          runtime: { error() {} },
        });
        const theirs = comparable(meaning, oracle);
        const ours =
          error?.message ?? comparable({ name: command.parent ? command.name : '', args }, oracle);
        if (isDeepStrictEqual(ours, theirs)) same.push(argv);
        else if (!error) changed.push({ argv, theirs, ours, definition });
        else if (exitCode !== 2 || !listed.some((part) => ours.includes(part))) {
          unlisted.push({ argv, theirs, ours, definition });
        }
      }
    }
    expect(changed.slice(0, 3)).toEqual([]);
    expect(unlisted.slice(0, 3)).toEqual([]);
    // Refusing everything, or generating nothing that the oracle takes, would pass the above.
    expect(accepted).toBeGreaterThan(SIZE.count * SIZE.linesEach * 0.4);
    expect(same.length / accepted).toBeGreaterThan(0.65);
    const some = (pattern) => same.filter((argv) => pattern.test(argv.join(' '))).length > 20;
    expect(some(/\bsite\b/)).toBe(oracle.nests === true);
    expect(some(/--[\w-]+\.host/)).toBe('dotted' in oracle.fields);
  },
);
