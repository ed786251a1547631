import type { Candidate, Command, FieldMeta } from '@polyverb/contracts';
import { pageOf } from './model/page.ts';
import { locate } from './render.ts';

/** Completes a variadic positional called `command`, whose words are the path of a command. */
export function completesPath(root: Command): FieldMeta {
  return {
    async complete(_word, { command = [] }): Promise<Candidate[]> {
      const { commands } = await pageOf(await locate(root, command as string[]), {});
      return commands.map(({ name, description }) => ({ value: name, description }));
    },
  };
}
