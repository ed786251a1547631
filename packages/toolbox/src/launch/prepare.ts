import {
  type ActionContext,
  ActionError,
  type AnyProgram,
  type Launch,
  type Runtime,
} from '@polyverb/contracts';
import { storesOf } from '@polyverb/lib-files';
import { programAt } from '../imported/open.ts';
import { entryOf } from '../manifest/read.ts';
import { notInstalled, open, type Tool } from '../store/installed.ts';
import { locate, toolName } from '../store/locate.ts';
import { environmentFor } from './environment.ts';
import { findRuntime, missingPrograms } from './programs.ts';
import { entryWords } from './runners.ts';

/** How to start a tool that has been found. `preload` is a script to run in it before its entry. */
export async function launchOf(
  ctx: ActionContext,
  { name, folder, manifest, record }: Tool,
  words: readonly string[],
  { added, preload }: { added?: Runtime['env']; preload?: string } = {},
): Promise<Launch> {
  if (record) {
    throw new ActionError(`${name} is an imported tool, so it has no process to start`, {
      code: 'bad_tool',
      suggestions: ['In a routine, leave out "background".'],
    });
  }
  const given = { ...ctx.runtime.env, ...added };
  const entry = await entryOf(folder, manifest);
  const missing = missingPrograms(manifest, given);
  if (missing) {
    throw new ActionError(missing, {
      code: 'missing_program',
      suggestions: ['Install what is missing, or add its folder to PATH.'],
    });
  }
  const environment = await environmentFor(ctx, manifest, given);
  if (manifest.executable) return { file: entry, args: words, ...environment };
  return {
    file: findRuntime(manifest.runtime, given) ?? manifest.runtime,
    args: [...entryWords(manifest, entry, preload), ...words],
    ...environment,
  };
}

/** The project's tool of this name, or else the user's. */
export async function findTool(ctx: ActionContext, written: string, global = false): Promise<Tool> {
  const stores = storesOf(ctx.runtime, global);
  const location = locate(stores, toolName(written));
  if (!location) throw notInstalled(stores, written, 'Add it with "polyverb add SOURCE".');
  return open(location);
}

/** The program of the tool of this name, if that is an imported one. */
export function findImported(ctx: ActionContext, name: string): Promise<AnyProgram | undefined> {
  return programAt(ctx.command, locate(storesOf(ctx.runtime), name));
}
