import { type ActionContext, ActionError, type Launch, type Runtime } from '@polyverb/contracts';
import { storesOf } from '@polyverb/lib-files';
import { entryOf } from '../manifest/read.ts';
import { locate, notInstalled, open, type Tool, toolName } from '../store/installed.ts';
import { environmentFor } from './environment.ts';
import { findRuntime, missingPrograms } from './programs.ts';
import { entryWords } from './runners.ts';

/** How to start a tool that has been found. `preload` is a script to run in it before its entry. */
export async function launchOf(
  ctx: ActionContext,
  { folder, manifest }: Tool,
  words: readonly string[],
  { added, preload }: { added?: Runtime['env']; preload?: string } = {},
): Promise<Launch> {
  const given = { ...ctx.runtime.env, ...added };
  const entry = await entryOf(folder, manifest);
  const missing = missingPrograms(manifest, given);
  if (missing) {
    throw new ActionError(missing, {
      code: 'missing_program',
      suggestions: ['Install what is missing, or add its folder to PATH.'],
    });
  }
  return {
    file: findRuntime(manifest.runtime, given) ?? manifest.runtime,
    args: [...entryWords(manifest, entry, preload), ...words],
    ...(await environmentFor(ctx, manifest, given)),
  };
}

/** The project's tool of this name, or else the user's. */
export async function findTool(ctx: ActionContext, written: string, global = false): Promise<Tool> {
  const stores = storesOf(ctx.runtime, global);
  const location = locate(stores, toolName(written));
  if (!location) throw await notInstalled(stores, written, 'Add it with "polyverb add SOURCE".');
  return open(location);
}
