import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { DirectoryLint, MemoryBackend } from '../src/index.ts';

async function faults(validate, text) {
  const lint = new DirectoryLint(new MemoryBackend({ a: text }));
  const { findings } = await lint.check('.', { a: { type: 'file', validate } });
  return findings.map(({ line, column, message }) => `${line}:${column} ${message}`).join();
}

test.each([
  'kind: Service\n---\nkind: Deployment\n...\n---\n',
  'a: !Ref Bucket\nb: !If [c, !GetAtt d.e, !Sub { f: g }]\n',
  'a: !!binary aGk=\nb: !!python/name:os.path\nc: !!set { x }\n',
  '%TAG !e! tag:example.com,2000:\n---\n!e!thing a: 1\n',
  '? [a, b]\n: 1\n? [c]\n: 2\n',
  'a:\n  <<: !include other.yaml\n',
])('yaml accepts %j', async (text) => {
  expect(await faults('yaml', text)).toBe('');
});

test.each([
  ['a: 1\n---\nb: !Ref c\nb: 2\n', '4:1 the key "b" is given twice'],
  ['a: &x 1\n---\nb: *x\n', '3:4 this starts with "*"'],
  ['a: 1\n---\nb:\n\tc: 1\n', '4:1 YAML cannot be indented with tabs'],
  ['a: !e!thing 1\n', '1:4 this starts with "!"'],
  ['a: {{ name }}\n', '1:5 a key must be a text'],
])('yaml refuses %j', async (text, fault) => {
  expect(await faults('yaml', text)).toContain(fault);
});

test.each([
  ['{\n  // why\n  "a": 1\n}', '2:3 strict JSON allows no comment'],
  ['{ "a": [1, 2,\n] }', '1:13 strict JSON allows no trailing comma'],
  ['{ "a": 1, }', '1:9 strict JSON allows no trailing comma'],
  ['{ "a": "// ,]" }', ''],
])('json accepts %j, and strict-json finds %j', async (text, fault) => {
  expect([await faults('json', text), await faults('strict-json', text)]).toEqual(['', fault]);
});

test('strict-json accepts what JSON.parse does', async () => {
  const extra = fc.constantFrom(
    ',',
    '/**/',
    '//\n',
    ' ',
    '\n',
    '\u00a0',
    '\v',
    '\t',
    '0',
    "'",
    '+',
  );
  const property = fc.asyncProperty(
    fc.json({ maxDepth: 2 }),
    fc.nat(),
    extra,
    async (json, at, part) => {
      const cut = json.length - (at % (json.length + 1));
      const text = (json.slice(0, cut) + part + json.slice(cut)).toWellFormed();
      const parses = await Promise.resolve(text)
        .then(JSON.parse)
        .then(
          () => true,
          () => false,
        );
      expect((await faults('strict-json', text)) === '').toBe(parses);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 500 });
});
