import * as jsonc from 'jsonc-parser';
import { expect, test } from 'vitest';
import { parseJson } from './json.ts';

const parse = (text) => parseJson(jsonc, text, { file: 'f' });

test('reads comments and trailing commas, and keeps places and spellings', () => {
  const data = parse('// top\r\n{\r\n  "a": [1, 2.20,], /* x */\r\n  "b": {"c": "d"},\r\n}');
  expect(data.value).toStrictEqual({ a: [1, 2.2], b: { c: 'd' } });
  expect(data.written(['a', 1])).toBe('2.20');
  expect(data.written(['b', 'c'])).toBeUndefined();
  expect(data.position(['a', 1])).toEqual({ line: 3, column: 12 });
  expect(data.position(['b', 'absent'])).toEqual({ line: 4, column: 3 });
});

test.each(['', ' \n', '// nothing\n'])('%j holds nothing', (text) => {
  expect(parse(text).value).toBeUndefined();
});

test('__proto__ is a key like any other', () => {
  const { value } = parse('{"__proto__": {"x": 1}, "constructor": 2}');
  expect(Object.keys(value)).toEqual(['__proto__', 'constructor']);
  expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
});

test.each([
  ['{\n "a": 1\n "b": 2}', 'f:3:2: expected a comma before this'],
  ['{"a": hunter2}', 'f:1:7: this is not valid JSON'],
  ['{"a": 00501}', 'f:1:8: this is not a number as JSON writes them'],
  ['{"a": "C:\\dir"}', 'f:1:7: a backslash in this text starts no known escape'],
  ['{"a": 1', 'f:1:8: expected a closing }'],
  ['{} {}', 'f:1:4: expected the end of the file'],
  ['{"a": 1,\n"a": 2}', 'f:2:1: the key "a" is given twice, first on line 1'],
])('%j is an error', (text, message) => {
  expect(() => parse(text)).toThrow(expect.objectContaining({ name: 'ConfigError', message }));
});

test('nests 100 levels and no more', () => {
  expect(parse('['.repeat(100) + ']'.repeat(100)).value).toHaveLength(1);
  expect(() => parse('['.repeat(1e6))).toThrow('f:1:101: values nest deeper than the limit of 100');
});
