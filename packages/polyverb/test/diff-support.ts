import { compareManifests } from '../src/bin/diff/tree.ts';
import { createProgram } from '../src/index.ts';

/** The manifest of a program, as it is once saved. */
export const manifestOf = (define) =>
  define(createProgram('app')).manifest({ includeHidden: true });

/** Each change as a line. A break starts with `!`. */
export const linesOf = (before, after) =>
  compareManifests(before, after).map(
    ({ breaking, command, message }) =>
      `${breaking ? '! ' : ''}${command ? `${command}: ` : ''}${message}`,
  );

/** What changed between two ways to define a program. */
export const changes = async (before, after) =>
  linesOf(await manifestOf(before), await manifestOf(after));

export const taking = (schema, meta) => (c) => c.arguments(schema, meta).action(() => {});
