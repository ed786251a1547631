import * as fc from 'fast-check';

const NAMES = ['dry-run', 'force', 'mode', 'out-dir', 'port', 'quiet', 'tag'];
const COMMANDS = ['build', 'preview'];
const POSITIONALS = [
  [],
  ['first?'],
  ['first'],
  ['first', 'second?'],
  ['...rest'],
  ['first', '...rest'],
];
const PLAIN = ['a', 'b', 'low', 'high', 'src/a.ts', '1', '80'];
const AWKWARD = [
  ...[
    '',
    '-',
    '0',
    '007',
    '1.50',
    '1e3',
    '-5',
    '-.5',
    '-x',
    '-fx',
    '--other',
    'true',
    'false',
    'no',
    'TRUE',
  ],
  ...['a b', 'a,b', 'a=b', '[0-9]', '[]', '["a"]', '{"a":1}', 'null', '~/a', ...COMMANDS],
];

/** The command that holds the others in a nested definition. It has the second global as its own. */
export const GROUP = 'site';
export const CHOICES = ['low', 'high'];
/** The keys of a dotted option. */
export const PARTS = ['host', 'user'];
export const keyOf = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());

const word = fc.oneof(
  { arbitrary: fc.constantFrom(...PLAIN), weight: 3 },
  { arbitrary: fc.constantFrom(...AWKWARD), weight: 1 },
);

/** Each command gives its own kinds to the names that are not global. */
function definitions(kinds, nests) {
  const options = (names) =>
    fc.tuple(
      ...names.map((name) =>
        fc.record({
          name: fc.constant(name),
          short: fc.constant(name[0]),
          kind: fc.constantFrom(...kinds),
          rule: fc.constantFrom('none', 'none', 'none', 'none', 'default', 'implies', 'conflicts'),
        }),
      ),
    );
  const command = (name, names) =>
    fc.record({
      name: fc.constant(name),
      options: options(names),
      positionals: fc.constantFrom(...POSITIONALS),
    });
  const alone = fc.record({ globals: fc.constant([]), commands: fc.tuple(command('', NAMES)) });
  const group = fc.shuffledSubarray(NAMES, { minLength: NAMES.length }).chain((names) =>
    fc.record({
      globals: options(names.slice(0, 2)),
      commands: fc.tuple(...COMMANDS.map((name) => command(name, names.slice(2)))),
      defaultCommand: fc.constantFrom(undefined, COMMANDS[0]),
      nested: fc.constantFrom(false, nests),
    }),
  );
  return fc.oneof(alone, group);
}

/** Mostly the usual way to write an option, and now and then any way at all. */
function mention({ name, short, kind }, others) {
  const spelling =
    kind === 'dotted'
      ? fc.constantFrom(...PARTS.map((part) => `--${name}.${part}`))
      : fc.constantFrom(`--${name}`, `-${short}`);
  const value =
    { number: fc.constantFrom('1', '80', '-5'), choice: fc.constantFrom(...CHOICES) }[kind] ?? word;
  const [minLength, maxLength] = {
    switch: [0, 0],
    count: [0, 0],
    negated: [0, 0],
    optional: [0, 1],
    untyped: [0, 1],
    optionalList: [0, 2],
    variadic: [1, 3],
  }[kind] ?? [1, 1];
  const usual =
    kind === 'negated'
      ? fc.constant([`--no-${name}`])
      : fc.tuple(spelling, fc.array(value, { minLength, maxLength })).map((parts) => parts.flat());
  const letter = fc.constantFrom(...others.map((other) => other.short));
  const odd = fc.oneof(
    spelling.map((one) => [one]),
    fc.tuple(spelling, word),
    fc.tuple(spelling, fc.oneof(value, word)).map((parts) => [parts.join('=')]),
    fc.oneof(value, letter).map((text) => [`-${short}${text}`]),
    fc.constantFrom([`--no-${name}`], [`--${keyOf(name)}`]),
  );
  return fc.oneof({ arbitrary: usual, weight: 3 }, { arbitrary: odd, weight: 1 });
}

function lines({ globals, commands, defaultCommand, nested }) {
  return fc.constantFrom(...commands).chain(({ name, options, positionals }) => {
    const all = [...globals, ...options];
    const piece = fc.oneof(
      { arbitrary: fc.oneof(...all.map((option) => mention(option, all))), weight: 16 },
      { arbitrary: word.map((one) => [one]), weight: positionals.length > 0 ? 6 : 1 },
      { arbitrary: fc.constantFrom(['--'], ['--'], ['--first', 'c']), weight: 1 },
    );
    const needed = positionals.includes('first') ? word.map((one) => [[one]]) : fc.constant([]);
    const place = fc.constantFrom(0, 0, 0, 1, 2, ...(defaultCommand ? [undefined, undefined] : []));
    return fc
      .tuple(fc.array(piece, { maxLength: 4 }), needed, fc.nat(4), place, fc.nat(2))
      .map(([pieces, argument, somewhere, at, groupAt]) => {
        const rest = pieces.toSpliced(somewhere, 0, ...argument);
        const line = name && at !== undefined ? rest.toSpliced(at, 0, [name]) : rest;
        return (nested ? line.toSpliced(Math.min(groupAt, at ?? 0), 0, [GROUP]) : line).flat();
      });
  });
}

/** Definitions of what a parser can declare, each with some lines. The same on every run. */
export function samples({ fields, nests = false }, { seed, count, linesEach }) {
  const withLines = definitions(Object.keys(fields), nests).chain((definition) =>
    fc.record({
      definition: fc.constant(definition),
      lines: fc.array(lines(definition), { minLength: linesEach, maxLength: linesEach }),
    }),
  );
  return fc.sample(withLines, { seed, numRuns: count, unbiased: true });
}

/** The option that a rule is about: the next one of plain text, if there is one. */
export function partnerOf(option, options) {
  return options.slice(options.indexOf(option) + 1).find(({ kind }) => kind === 'text');
}
