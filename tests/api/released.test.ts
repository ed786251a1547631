import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packages } from '../support/workspace.ts';
import { exportedNames } from './type-reports.ts';

// The reports follow the build. This list does not: a release may only add to it.
const released = JSON.parse(readFileSync(new URL('released-names.json', import.meta.url), 'utf8'));

const current = exportedNames(packages);

test.each(Object.keys(released))('%s exports every name that it was released with', (specifier) => {
  expect(Object.keys(current)).toContain(specifier);
  const isThere = (name) =>
    current[specifier].includes(name) || current[specifier].includes(name.replace('type ', ''));
  expect(released[specifier].filter((name) => !isThere(name))).toEqual([]);
});
