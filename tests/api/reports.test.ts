import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { currentReports, reportsFolder } from './current.ts';

const CURE = 'If the change is meant, and breaks no program, run "npm run api-reports"';

const reports = await currentReports();

test('there is a report for each package and for the command, and no other', () => {
  expect(readdirSync(reportsFolder).sort(), CURE).toEqual(Object.keys(reports).sort());
});

test.each(Object.keys(reports))('the API is what %s pins', (name) => {
  expect(reports[name], CURE).toBe(readFileSync(join(reportsFolder, name), 'utf8'));
});
