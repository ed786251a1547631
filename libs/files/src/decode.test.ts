import { expect, test } from 'vitest';
import { decodeText } from './decode.ts';

const text = 'name: Zoë 日本 😀\nport: 80\n';
const le = (string) => Buffer.from(string, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(text)],
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${text}`)],
  ['UTF-8 with two marks', Buffer.from(`\uFEFF\uFEFF${text}`)],
  ['UTF-16 LE', le(text)],
  ['UTF-16 LE with a mark', le(`\uFEFF${text}`)],
  ['UTF-16 BE', le(text).swap16()],
  ['UTF-16 BE with a mark', le(`\uFEFF${text}`).swap16()],
  ['CRLF', Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['CRLF converted twice', Buffer.from(text.replaceAll('\n', '\r\r\n'))],
  ['CR', Buffer.from(text.replaceAll('\n', '\r'))],
])('reads %s', (_, bytes) => {
  expect(decodeText(bytes, 'f')).toBe(text);
});

test('no bytes are no text', () => {
  expect(decodeText(new Uint8Array(), 'f')).toBe('');
});

test.each([
  ['Latin-1', Buffer.from('a: 1\r\nb: Zoë x\r\n', 'latin1'), '2:6'],
  ['a bad byte after a real U+FFFD', Buffer.from([...Buffer.from('\uFFFD\n\nab'), 0xff]), '3:3'],
  ['a character that is cut off', Buffer.from('a\né').subarray(0, -1), '2:1'],
  ['UTF-16 appended to UTF-8', Buffer.concat([Buffer.from('A=1\n'), le('B=2\n')]), '2:2'],
  ['half a surrogate pair', le('\uFEFFa\n\ud800b'), '2:1'],
  ['UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 97, 0, 0, 0]), '1:1'],
])('refuses %s, and says where', (_, bytes, place) => {
  expect(() => decodeText(bytes, 'f')).toThrow(`f:${place}: the text here is neither UTF-8 nor`);
});
