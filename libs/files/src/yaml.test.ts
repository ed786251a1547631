import { expect, test } from 'vitest';
import * as yaml from 'yaml';
import { parseYaml } from './yaml.ts';

const parse = (text, limits) => parseYaml(yaml, text, { file: 'f', ...limits });

test('keeps places and spellings', () => {
  const data = parse('release: 2.20\rzips:\r  - 00501\r  - "7"\r007: no\rpairs: [a: 1]\rnone:');
  expect(data.value).toStrictEqual({
    release: 2.2,
    zips: [501, '7'],
    '007': 'no',
    pairs: [{ a: 1 }],
    none: null,
  });
  expect(data.written(['release'])).toBe('2.20');
  expect(data.written(['zips', 0])).toBe('00501');
  expect(data.written(['zips', 1])).toBeUndefined();
  expect(data.position(['zips', 1])).toEqual({ line: 4, column: 5 });
});

test.each(['', '# nothing\n', '---\n', '---\n...\n'])('%j holds nothing', (text) => {
  expect(parse(text).value).toBeUndefined();
});

test('follows aliases and merges, in which the own key wins', () => {
  const data = parse('base: &b {v: &v 1.10, w: 1}\nprod:\n  w: 2\n  <<: *b\nagain: *v\n---\n');
  expect(data.value.prod).toEqual({ v: 1.1, w: 2 });
  expect([data.written(['prod', 'v']), data.written(['again'])]).toEqual(['1.10', '1.10']);
});

test('__proto__ is a key like any other', () => {
  const { value } = parse('a: &a {__proto__: {x: 1}}\nb: {<<: *a}');
  expect(Object.keys(value.b)).toEqual(['__proto__']);
  expect(value.b.x).toBeUndefined();
});

test.each([
  ['a:\n\tb: hunter2', 'f:2:1: YAML cannot be indented with tabs'],
  ['a: "hunter2', 'f:1:12: missing closing "quote'],
  ['a: hunter2: x', 'f:1:4: a value here holds ": "'],
  ['a: !hunter2', 'f:1:4: this starts with "!"'],
  ['a: *hunter2', 'f:1:4: this starts with "*"'],
  ['a: @hunter2', 'f:1:4: a value cannot start with this character'],
  ['a: |hunter2', 'f:1:5: this is not valid YAML'],
  ['a: "x" hunter2', 'f:1:8: this is not valid YAML'],
  ['a: {{ hunter2 }}', 'f:1:5: a key must be a text'],
  ['a: &a [*a]', 'f:1:8: this alias stands inside its own anchor'],
  ['<<: hunter2', 'f:1:1: "<<" takes a map'],
  ['a: 1\na: hunter2', 'f:2:1: the key "a" is given twice, first on line 1'],
  ['a: 1\n---\nb: 2', 'f:2:1: a second YAML document starts here'],
])('%j is an error that quotes no value', (text, message) => {
  expect(() => parse(text)).toThrow(message);
  expect(() => parse(text)).not.toThrow('hunter2');
});

test.each([
  ['a:\n\u00a0\u00a0b: 1', 'no-break space'],
  ['a:\u00a01\nb: 2', 'no-break space'],
  ['```yaml\na: 1\n```', 'fences of Markdown'],
])('%j was pasted, and the error says so', (text, cause) => {
  const suggestions = expect.arrayContaining([expect.stringContaining(cause)]);
  expect(() => parse(text)).toThrow(expect.objectContaining({ suggestions }));
});

test('aliases count toward the size', () => {
  const levels = Array.from(
    { length: 12 },
    (_, n) => `k${n + 1}: &k${n + 1} [${`*k${n},`.repeat(9)}]`,
  );
  expect(() => parse(`k0: &k0 ha\n${levels.join('\n')}`)).toThrow(
    'with its aliases written out, the file is larger than the limit of 10 MiB',
  );
  expect(parse(`a: &a x\nb: [${'*a,'.repeat(5000)}]`).value.b).toHaveLength(5000);
});

test('nests 100 levels and no more, however it is written', () => {
  const flow = (levels, inner = 'x') => '['.repeat(levels) + inner + ']'.repeat(levels);
  const block = (levels) =>
    Array.from({ length: levels }, (_, n) => `${' '.repeat(n)}a:`).join('\n');
  for (const text of [flow(100), `${block(100)} x`, `${'- '.repeat(100)}x`]) {
    expect(parse(text).value).toBeTypeOf('object');
  }
  const aliased = `a: &a ${flow(60)}\nb: ${flow(60, '*a')}`;
  for (const text of [flow(101), block(101), flow(1e5), '- '.repeat(1e5), aliased]) {
    expect(() => parse(text)).toThrow('deeper than the limit of 100 levels');
  }
  expect(parse(flow(150), { maxDepth: 150 }).value).toHaveLength(1);
});
