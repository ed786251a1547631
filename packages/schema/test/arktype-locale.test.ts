import { configure, type } from 'arktype';
import { de } from 'arktype/locales/de';
import { createProgram } from 'polyverb';
import { expect, test } from 'vitest';

// arktype takes a locale only before its first type is made, so this has a file of its own.
configure({ locale: de });

const program = createProgram('app')
  .arguments(type({ port: 'number > 3' }))
  .action(() => {});

test.each([
  ['--port x', '--port: muss eine Zahl sein'],
  ['--port 1', '--port: muss größer als 3 sein'],
  ['', '--port is required: fehlt'],
])("arktype's locale words the error for %j", async (line, message) => {
  expect((await program.parse(line)).error.message).toContain(message);
});
