import type { Builder } from './types/builder.ts';
import type { MustReturn } from './types/mistakes.ts';
import type { Typed } from './types/tree.ts';

/** Types a command that is defined apart from its parent, such as a lazy module's default export. */
export function defineCommand<Built extends Typed, Start extends Builder = Builder>(
  build: (command: Start) => Built | MustReturn,
): (command: Start) => Built {
  return build as (command: Start) => Built;
}
