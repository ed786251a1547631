import { execFileSync } from 'node:child_process';
import { inspect } from 'node:util';
import { ActionError, MASK, quote, ValidationError } from '@polyverb/contracts';
import { describe, expect, test } from 'vitest';
import { Redactor, redactStream, stringifyJson } from './index.ts';

function redactorOf(...secrets) {
  const redactor = new Redactor();
  redactor.add(secrets);
  return redactor;
}

describe('a text', () => {
  const secret = 'made up/é+"<one>"?!~';
  const redactor = redactorOf(secret);
  const base64 = (text, kind = 'base64') => Buffer.from(text).toString(kind);

  test.each([
    ['written', secret],
    ['JSON', JSON.stringify(secret).slice(1, -1)],
    ['ASCII JSON', 'made up/\\u00e9+\\"<one>\\"?!~'],
    ['a component', encodeURIComponent(secret)],
    ['a path', encodeURI(secret)],
    ['a query', String(new URLSearchParams({ q: secret })).slice(2)],
    ['a password', Object.assign(new URL('pg://u@h'), { password: secret }).password],
    ['base64', base64(secret)],
    ['base64url', base64(secret, 'base64url')],
  ])('is masked as %s', (_how, form) => {
    expect(redactor.text(`a ${form} b`)).toBe(`a ${MASK} b`);
  });

  test.each([
    ['a path of a URL', (text) => new URL(`https://a.test/${text}`).pathname],
    ['a query of a URL', (text) => new URL(`https://a.test?${text}`).search],
    ['a fragment', (text) => new URL(`https://a.test#${text}`).hash],
    ["Python's quote", () => 'made%20up/%C3%A9%2B%22%27%60%28one%29%2A%5Cend'],
    ["Go's QueryEscape", () => 'made+up%2F%C3%A9%2B%22%27%60%28one%29%2A%5Cend'],
    ['small hex digits', (text) => encodeURIComponent(text).toLowerCase()],
    ['JSON inside JSON', (text) => JSON.stringify(JSON.stringify([text]))],
    ['console.log', (text) => inspect([text])],
  ])('with many kinds of signs is masked in %s', (_how, write) => {
    const signs = 'made up/é+"\'`(one)*\\end';
    expect(redactorOf(signs).text(write(signs))).toMatch(/^\W*•{6}\W*$/);
  });

  test('is not confused with what a path shrinks to', () => {
    expect(redactorOf('made-up/../the').text('the end')).toBe('the end');
  });

  test.each(['u:', 'us:', 'use:'])('is masked in base64 after %s', (user) => {
    expect(redactor.text(base64(`${user}${secret}\n`))).toMatch(/^.{3,6}•{6}.{0,5}$/);
  });

  test('is masked in the lines of the base64 program, and of console.log', () => {
    const key = ['first-line-'.repeat(7), 'second-line-'.repeat(7)].join('\n');
    const lines = execFileSync('base64', { input: key, encoding: 'utf8' });
    expect(redactorOf(key).text(lines)).toMatch(/^[•\n]+.{0,4}\n$/);
    expect(redactorOf(key).text(inspect({ key }))).not.toContain('line');
  });

  test('is masked where a message has cut it short', () => {
    const token = 'made"up.'.repeat(30);
    expect(redactorOf(token).text(`got ${quote(`Bearer ${token}`)}`)).toBe(`got "Bearer ${MASK}…"`);
    expect(redactorOf('a-long-secret').text('a-long-story…')).toBe('a-long-story…');
  });

  test('shows no part of secrets that overlap, or are huge', () => {
    expect(redactorOf('abcdef', 'defghi').text('abcdefghi')).toBe(MASK);
    const huge = 'xy'.repeat(100_000);
    expect(redactorOf(huge).text(`(${huge})`)).toBe(`(${MASK})`);
  });
});

describe('data', () => {
  test('gives its secrets at any depth', () => {
    const value = { by: new Map([['key', new Set(['first'])]]), bytes: Buffer.from('second') };
    value.self = value;
    expect(redactorOf(value).text('key first second 115')).toBe(`key ${MASK} ${MASK} 115`);
  });

  test('is masked in its texts, numbers and keys', () => {
    const data = { hunter2: ['a hunter2', 4711, 47, 'ab abc'] };
    expect(redactorOf('hunter2', '4711', 47, 'ab', '').data(data)).toEqual({
      [MASK]: [`a ${MASK}`, MASK, 47, `${MASK} abc`],
    });
  });

  test('differs in nothing but its secrets', () => {
    const details = (word) => ({
      url: new URL(`https://example.test/${word}`),
      set: new Set([1, word]),
      map: new Map([[word, [word]]]),
      error: new TypeError(word),
      values: [word].values(),
      other: [new Date(0), Buffer.from('bytes'), 5n, null],
    });
    const error = new ActionError('failed', { details: details('hunter2') });
    redactorOf('hunter2').error(error);
    expect(stringifyJson(error.details)).toBe(
      stringifyJson(details('hunter2')).replaceAll('hunter2', MASK),
    );
  });

  test('is masked in the members of a cause, and the objects that they name stay whole', () => {
    const config = { headers: { authorization: 'Bearer hunter2' }, agent: new Map() };
    const harmless = { retries: [1] };
    const members = { input: 'pg://u:hunter2@', spawnargs: ['hunter2'], config, harmless };
    const cause = Object.assign(new Error('bad', { cause: 'as hunter2' }), members);
    const error = new ActionError('failed', { cause });
    redactorOf('hunter2').error(error);
    expect(inspect(error, { depth: 5 })).not.toContain('hunter2');
    expect(cause).toMatchObject({ input: `pg://u:${MASK}@`, spawnargs: [MASK] });
    expect(config.headers.authorization).toBe('Bearer hunter2');
    expect(cause.config.agent).toBe(config.agent);
    expect(cause.harmless).toBe(harmless);
  });

  test('is masked in a cause whose objects name each other', () => {
    const rows = [];
    for (let id = 0; id < 2000; id++) rows.push({ rows, note: 'hunter2' });
    const error = new ActionError('failed', { cause: rows });
    redactorOf('hunter2').error(error);
    expect(error.cause[7].rows[1999].note).toBe(MASK);
  });

  test('keeps the keys of an issue', () => {
    const error = new ValidationError([{ path: ['a'], kind: 'invalid', message: 'no message' }]);
    redactorOf('message').error(error);
    expect(error.issues).toEqual([{ path: ['a'], kind: 'invalid', message: `no ${MASK}` }]);
  });
});

describe('a stream', () => {
  test('is masked alike wherever it is cut', () => {
    const redactor = redactorOf('abab.c', 'abab.c+more', 'two\nlines', 'xyzx', 'q');
    const text = 'ababab.c abab.c+more two\nlines xyzxyz "two\\nlines" two%0Alines q qq abab';
    for (let first = 0; first <= text.length; first++) {
      for (let second = first; second <= text.length; second++) {
        const written = [];
        const stream = redactStream(redactor, (piece) => written.push(piece));
        for (const piece of [text.slice(0, first), text.slice(first, second), text.slice(second)])
          stream.write(piece);
        stream.end();
        expect(written.join('')).toBe('ab# # # #yz "#" # # qq abab'.replaceAll('#', MASK));
      }
    }
  });

  test('holds back only what may start a secret', () => {
    const written = [];
    redactStream(redactorOf('secret'), (piece) => written.push(piece)).write('50% se');
    expect(written).toEqual(['50% ']);
  });
});
