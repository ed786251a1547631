import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFile, rm, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import {
  type ActionContext,
  ActionError,
  type Builder,
  quote,
  ValidationError,
} from '@polyverb/contracts';
import { field } from '@polyverb/lib-field';
import { type Store, writeAtomically } from '@polyverb/lib-files';
import { shownAs } from '@polyverb/lib-text';
import type { RoutinesOptions } from '../extension.ts';
import { shellWord } from '../process/scratch.ts';
import { catalogOf, type Location, locate } from '../store/locate.ts';
import { STARTERS } from '../store/starters.ts';
import { checkRoutine, entryOf } from './inspect.ts';
import { globalField, nameField, Place } from './setting.ts';

const NAME = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.-]{0,99}$/u;

const named = { name: nameField, global: globalField };

const pathIn = (store: Store, file: string): string => join(store.folder, 'routines', file);

const told = (verb: string, location: Location): object =>
  shownAs(entryOf(location), `${verb} ${location.path}`);

/** Defines `routines create`. */
export function create(command: Builder, options: RoutinesOptions): Builder {
  const type = field.enum(['json', 'yaml', 'bash']).default('json').describe('The kind of file');
  return command
    .arguments({ ...named, type }, { positional: ['name'] })
    .action(async (given, ctx) => {
      const { name, type: format } = given;
      if (!NAME.test(name)) {
        throw new ValidationError(
          `<name> must be up to 100 letters, digits, "_", "." and "-", and start with neither of the last two (got ${quote(name)})`,
        );
      }
      const { store } = new Place(ctx, options, given);
      // Some file systems take two names that differ in case alone for one.
      const taken = [...catalogOf([store]).values()].find(
        (other) => other.name.toLowerCase() === name.toLowerCase(),
      );
      if (taken) {
        throw new ActionError(`there is a routine ${quote(taken.name)} already: ${taken.path}`, {
          code: 'routine_exists',
          suggestions: ['Edit that one, or choose another name.'],
        });
      }
      const path = pathIn(store, `${name}.routine.${format === 'bash' ? 'sh' : format}`);
      await writeAtomically(path, STARTERS[format](name), format === 'bash' ? { mode: 0o755 } : {});
      return told('Created', { name, path, format, store, foreign: false });
    });
}

/** Defines `routines remove`. */
export function remove(command: Builder, options: RoutinesOptions): Builder {
  return command.arguments(named, { positional: ['name'] }).action(async (given, ctx) => {
    const location = locate(new Place(ctx, options, given).catalog, given.name);
    if (location.foreign) {
      throw new ActionError(
        `${location.path} is in cli4ai's folder, which Polyverb never changes`,
        {
          code: 'read_only',
          suggestions: ['Delete the file yourself.'],
        },
      );
    }
    await rm(location.path).catch((cause) => {
      throw new ActionError(`cannot remove ${location.path} (${cause.code})`, {
        code: 'write_failed',
        suggestions: ['Check that you may write to its folder.'],
      });
    });
    return told('Removed', location);
  });
}

function editorOf({ runtime: { env, output } }: ActionContext): string {
  const usual = output.isTTY && (process.platform === 'win32' ? 'notepad' : 'vi');
  const editor = env.VISUAL || env.EDITOR || usual;
  if (editor) return editor;
  throw new ActionError('there is no terminal, and no editor is set', {
    code: 'editor_failed',
    suggestions: ['Set EDITOR, or open the file that "routines list" names.'],
  });
}

/**
 * As for git, the editor is a line for the shell, such as `code --wait`. Unlike a step it is on no
 * leash: Ctrl+C is one of its keys, and must not cost the unsaved text.
 */
async function openIn(editor: string, path: string, { runtime }: ActionContext): Promise<void> {
  const line = `${editor} ${process.platform === 'win32' ? `"${path}"` : shellWord(path)}`;
  const child = spawn(line, { shell: true, stdio: 'inherit', cwd: runtime.cwd, env: runtime.env });
  const [code, signal] = await once(child, 'close');
  if (code === 0) return;
  throw new ActionError(`the editor ${quote(editor)} ended with ${signal ?? `exit code ${code}`}`, {
    code: 'editor_failed',
    suggestions: ['Check VISUAL and EDITOR.'],
  });
}

/** A routine of cli4ai's is copied to our folder, where it hides the original. */
async function ownCopy(location: Location): Promise<Location> {
  if (!location.foreign) return location;
  const path = pathIn(location.store, basename(location.path));
  const { mode } = await stat(location.path);
  await writeAtomically(path, await readFile(location.path), { mode: mode | 0o200 });
  return { ...location, path, foreign: false };
}

/** Defines `routines edit`. What is saved stays, also when the check that follows finds mistakes. */
export function edit(command: Builder, options: RoutinesOptions): Builder {
  return command.arguments(named, { positional: ['name'] }).action(async (given, ctx) => {
    const found = locate(new Place(ctx, options, given).catalog, given.name);
    const editor = editorOf(ctx);
    const location = await ownCopy(found);
    await openIn(editor, location.path, ctx);
    await checkRoutine(location, new Place(ctx, options, given));
    return told('Edited', location);
  });
}
