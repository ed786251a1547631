import { MASK } from '@polyverb/core';
import { expect, test } from 'vitest';
import { Masker } from '../src/engine/masker.ts';

function maskerOf(...secrets) {
  const masker = new Masker();
  for (const secret of secrets) masker.add(secret);
  return masker;
}

test('a stream is masked alike wherever it is cut', () => {
  const masker = maskerOf('abab.c', 'abab.c+more', 'two\nlines', 'xyzx');
  const text = 'ababab.c abab.c+more two\nlines xyzxyz "two\\nlines" two%0Alines abab';
  for (let first = 0; first <= text.length; first++) {
    for (let second = first; second <= text.length; second++) {
      const written = [];
      const stream = masker.stream((piece) => written.push(piece));
      for (const piece of [text.slice(0, first), text.slice(first, second), text.slice(second)])
        stream.write(piece);
      stream.end();
      expect(written.join('')).toBe('ab# # # #yz "#" # abab'.replaceAll('#', MASK));
    }
  }
});

test('only what may start a secret is held back', () => {
  const written = [];
  maskerOf('secret')
    .stream((piece) => written.push(piece))
    .write('50% sec');
  expect(written).toEqual(['50% ']);
});

test('data is masked in its texts, numbers and keys', () => {
  const data = { hunter2: ['a hunter2', 4711, 47, 'ab abc'] };
  expect(maskerOf('hunter2', '4711', 'ab', '').data(data)).toEqual({
    [MASK]: [`a ${MASK}`, MASK, 47, `${MASK} abc`],
  });
});
