import { parseJson, parseYaml } from '@polyverb/lib-files';
import * as jsonc from 'jsonc-parser';
import { expect, test } from 'vitest';
import * as yaml from 'yaml';
import { parseDotenv } from '../env/dotenv.ts';
import { parseToml } from './toml.ts';

const MARKS = [...'{}[]"\'`:,#&*!|>-=.?\\ \n\t0', '"""', '<<', '---\n', '[[', '//'];
const options = { file: 'f' };

test.each([
  ['JSON', '{"a": [1, {"b": "hunter2"}], /* c */ "d": null}', (t) => parseJson(jsonc, t, options)],
  [
    'YAML',
    'a: &x\n  - 1\n  - {b: hunter2}\nc: |\n  hunter2\nd: [*x, e: "hunter2"]\n',
    (t) => parseYaml(yaml, t, options),
  ],
  [
    'TOML',
    'a.b = [1, {c = "hunter2"}]\n[[d]]\ne = """hunter2"""\n[d.f]\ng = 2026-01-02\n',
    (t) => parseToml(t, options),
  ],
  ['.env', 'A="hunter2"\nexport B=hunter2 # c\nC=\'hunter2\'\n', (t) => parseDotenv(t, 'f')],
])('damaged %s is read, or refused with its place and without its values', (_, sample, parse) => {
  let seed = 1;
  const below = (limit) => {
    seed = (seed * 48271) % 2147483647;
    return seed % limit;
  };
  let refused = 0;
  for (let round = 0; round < 2000; round++) {
    let text = sample;
    for (let edits = 1 + below(3); edits > 0; edits--) {
      const at = below(text.length);
      text = text.slice(0, at) + MARKS[below(MARKS.length)] + text.slice(at + below(3));
    }
    try {
      parse(text);
    } catch (error) {
      refused++;
      expect(`${error.name} ${error.message}`, text).toMatch(/^ConfigError f:\d+:\d+: /);
      expect(error.message, text).not.toMatch('hunter2');
    }
  }
  expect(refused).toBeGreaterThan(100);
});
