import { expect, test } from 'vitest';
import { parseToml } from './toml.ts';

const parse = (text) => parseToml(text, { file: 'f' });

const data = parse(`# a = 1
text = """
[fake]
x = \\""" """""
'quoted.key' . "b\\u0063" = 1.10
list = [ # comment ]
  '#', [2.0],
  { at = 1979-05-27 07:32:00Z, "" = 0x1F },
]
[[servers]]
port = 1
[[ servers ]]
port = 2
[servers.tls]
on = true
`);

test.each([
  [['text'], 2, undefined],
  [['quoted.key', 'bc'], 5, '1.10'],
  [['list', 1, 0], 7, '2.0'],
  [['list', 2, 'at'], 8, '1979-05-27 07:32:00Z'],
  [['list', 2, ''], 8, '0x1F'],
  [['servers', 0, 'port'], 11, '1'],
  [['servers', 1, 'port'], 13, '2'],
  [['servers', 1, 'tls', 'on'], 15, 'true'],
  [['servers', 1, 'tls', 'absent'], 14, undefined],
])('%j is on line %i', (path, line, written) => {
  expect([data.position(path).line, data.written(path)]).toEqual([line, written]);
});

test('nests 100 levels and no more, however it is written', () => {
  expect(parse(`a = ${'['.repeat(99)}${']'.repeat(99)}`).value.a).toHaveLength(1);
  const tooDeep = [`a = ${'['.repeat(1e5)}`, `${'a.'.repeat(1e5)}a = 1`, `[${'a.'.repeat(99)}a]`];
  for (const text of tooDeep) expect(() => parse(text)).toThrow('the limit of 100 levels');
});
