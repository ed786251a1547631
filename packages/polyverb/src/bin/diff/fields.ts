import { isDeepStrictEqual } from 'node:util';
import type { ManifestCommand, ManifestField } from '@polyverb/contracts';
import { breaking, type Change, compareNames, type Pair, safe, without } from './change.ts';
import { compareFiles } from './files.ts';

/** The settings under which the same words give another value, and what each is when it is not set. */
const READINGS = {
  count: false,
  variadicOption: false,
  optionalValue: false,
  bracketList: true,
  filePath: false,
  afterDashes: false,
  splitOn: null,
  implies: {},
} as const;

const optionsOf = ({ options, negations = [] }: ManifestField): string[] => [
  ...options,
  ...negations,
];

function* comparePositions(
  [before, after]: Pair<ManifestField>,
  command: ManifestCommand,
): Iterable<Change> {
  const { name } = before;
  const [was, now] = [before.position, after.position];
  if (was === undefined) {
    if (now !== undefined) yield newPositional(name, command);
  } else if (now === undefined) {
    yield breaking('positional', `${name} is no longer a positional`);
  } else if (was !== now) {
    yield breaking('positional', `${name} moved from position ${was + 1} to ${now + 1}`);
  } else if (before.variadic && !after.variadic) {
    yield breaking('positional', `${name} no longer takes the spare words`);
  }
}

function newPositional(name: string, before: ManifestCommand): Change {
  const rest = before.fields.find(({ variadic }) => variadic);
  return rest
    ? breaking('positional', `${name} is now a positional, and takes a word from ${rest.name}`)
    : safe('positional', `${name} is now a positional`);
}

function* compareSources([before, after]: Pair<ManifestField>): Iterable<Change> {
  const { name } = before;
  const keysOf = ({ configKey }: ManifestField): string[] => without([configKey ?? name], [name]);
  yield* compareNames('variable', [before.env, after.env], (one) => `the variable ${one}`);
  yield* compareNames(
    'variable',
    [keysOf(before), keysOf(after)],
    (key) => `the config key ${key}`,
  );
  if (before.stdin && !after.stdin) yield breaking('field', `${name} is no longer read from stdin`);
  if (after.stdin && !before.stdin) yield safe('field', `${name} is now also read from stdin`);
}

function* compareField(fields: Pair<ManifestField>, command: ManifestCommand): Iterable<Change> {
  const [before, after] = fields;
  const { name } = before;
  const options = [optionsOf(before), optionsOf(after)] as const;
  yield* compareNames('option', options, (option) => `the option ${option} of ${name}`);
  yield* comparePositions(fields, command);
  yield* compareSources(fields);
  yield* compareFiles(fields);
  for (const [key, unset] of Object.entries(READINGS)) {
    const [was, now] = fields.map((field) => field[key as keyof typeof READINGS] ?? unset);
    if (isDeepStrictEqual(was, now)) continue;
    const setting = `${key} is now ${JSON.stringify(now)} (before: ${JSON.stringify(was)})`;
    yield breaking('option', `${name} is read in another way: ${setting}`);
  }
  if (after.secret && !before.secret && Object.values(command.expose).includes(true)) {
    yield breaking('field', `${name} is now a secret, which remote callers cannot supply`);
  }
  if (after.deprecated && !before.deprecated) yield safe('field', `${name} is now deprecated`);
}

/** What changed in how a command's values are supplied. `values.ts` compares the values themselves. */
export function* compareFields([before, after]: Pair<ManifestCommand>): Iterable<Change> {
  const taken = before.fields.flatMap(optionsOf);
  for (const now of after.fields) {
    const was = before.fields.find(({ name }) => name === now.name);
    const changes = was ? [...compareField([was, now], before)] : [];
    if (!was && now.position !== undefined) {
      changes.push(...[newPositional(now.name, before)].filter((one) => one.breaking));
    }
    for (const option of before.passthrough === 'unknown' ? without(optionsOf(now), taken) : []) {
      changes.push(breaking('option', `the option ${option} is no longer passed through`));
    }
    yield* changes.map((change) => ({ ...change, field: now.name }));
  }
}
