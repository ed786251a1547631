import { widthOf } from '@polyverb/lib-line';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { lineOf } from './line.ts';

const running = (look, state = {}) => ({
  event: { id: 0, kind: 'command', type: 'update', message: 'Work', ...state },
  look,
  since: 0,
});
const at = (now, indicator, columns = 79) => lineOf(indicator, { now, columns, color: false });
const bar = { width: 5, filled: '#', empty: '.' };
const half = { progress: 3, total: 6 };

test.each([
  [{}, {}, '⠙ Work'],
  [{}, { progress: 7 }, '⠙ Work 7'],
  [{ spinner: 'line' }, {}, '- Work'],
  [{ spinner: false }, {}, 'Work'],
  [{ spinner: { frames: ['a', 'b', 'c'], interval: 50 } }, {}, 'c Work'],
  [{ bar }, {}, '⠙ Work'],
  [{ bar }, half, 'Work ##... 50% 3/6'],
  [{ bar }, { progress: 0.29, total: 1 }, 'Work #.... 29%'],
  [{ bar }, { progress: 9, total: 6 }, 'Work ##### 100% 9/6'],
  [{ bar, spinner: { show: 'always' } }, half, '⠙ Work ##... 50% 3/6'],
  [{ bar: { show: 'never' } }, half, '⠙ Work 50% 3/6'],
  [{ bar: true }, {}, 'Work ░████░░░░░░░░░░░░░░░'],
  [{ bar, renderer: (f) => `\x1b[1m[${f.bar}] ${f.message}\n` }, half, '[##...] Work\\n'],
])('%j with %j', (look, state, line) => {
  expect(at(100, running(look, state))).toBe(line);
});

test.each([
  ['bounce', ['#....', '...#.', '..#..', '.#...']],
  ['slide', ['#....', '...#.', '.#...', '....#']],
  ['pulse', ['#####', '#####', '.....', '.....']],
])('a bar with no total can %s', (animation, frames) => {
  const indicator = running({ bar: { ...bar, animation, show: 'always' } }, { message: '' });
  expect([0, 240, 480, 720].map((now) => at(now, indicator))).toEqual(frames);
});

test('the estimate goes by the pace since the first count', () => {
  const indicator = running({ bar: false, spinner: false, time: true, eta: true });
  expect(at(0, indicator)).toBe('Work 0:00');
  Object.assign(indicator.event, { progress: 50, total: 100 });
  expect(at(60_000, indicator)).toBe('Work 50% 1:00');
  indicator.event.progress = 60;
  expect(at(3_660_000, indicator)).toBe('Work 60% 1:01:00 ETA 4:00:00');
});

test('the message gives way before the figures', () => {
  const indicator = running({ bar }, { ...half, message: 'Copying a very long name' });
  expect(at(0, indicator, 26)).toBe('Copying a v… ##... 50% 3/6');
});

test('whatever the text and the numbers, a line fits and holds no control character', () => {
  const state = fc.record({
    message: fc.string({ unit: 'binary' }),
    progress: fc.double(),
    total: fc.double(),
  });
  const fits = fc.property(state, fc.integer({ min: 1, max: 100 }), (given, columns) => {
    const line = at(0, running({ time: true, eta: true }, given), columns);
    expect(widthOf(line)).toBeLessThanOrEqual(columns);
    expect(line).not.toMatch(/\p{Cc}/u);
  });
  fc.assert(fits, { seed: 1, numRuns: 300 });
});
