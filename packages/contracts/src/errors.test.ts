import { expect, test, vi } from 'vitest';
import {
  ActionError,
  PolyverbError,
  RoutingError,
  toPolyverbError,
  ValidationError,
} from './errors.ts';

test('instanceof holds across two copies of the module', async () => {
  vi.resetModules();
  const other = await import('./errors.ts');
  const error = new other.RoutingError('lost');
  expect(other.RoutingError).not.toBe(RoutingError);
  expect(
    [PolyverbError, RoutingError, ValidationError].map((type) => error instanceof type),
  ).toEqual([true, true, false]);
});

test("a user's subclass matches only its own instances", () => {
  class Denied extends ActionError {}
  expect([new Denied('x') instanceof ActionError, new ActionError('x') instanceof Denied]).toEqual([
    true,
    false,
  ]);
});

test('an exit code that no process can give is 1', () => {
  const given = [0, 3, 255, 256, 512, -1, 1.5, Number.NaN, null];
  expect(given.map((exitCode) => new ActionError('x', { exitCode }).exitCode)).toEqual([
    0, 3, 255, 1, 1, 1, 1, 1, 1,
  ]);
});

test('toJSON has no stack or cause', () => {
  const error = new ActionError('gone', {
    code: 'gone',
    details: { id: 1 },
    cause: new Error('inner'),
  });
  expect(JSON.parse(JSON.stringify(error))).toEqual({
    name: 'ActionError',
    code: 'gone',
    message: 'gone',
    exitCode: 1,
    suggestions: [],
    details: { id: 1 },
  });
});

test.each([
  [new TypeError('bad'), 'bad'],
  [new TypeError(), 'TypeError'],
  ['text', 'text'],
  [undefined, 'undefined'],
  [Object.create(null), 'the command failed'],
])('anything thrown becomes an error with a message (%#)', (thrown, message) => {
  expect(toPolyverbError(thrown)).toMatchObject({ code: 'internal', message, cause: thrown });
});
