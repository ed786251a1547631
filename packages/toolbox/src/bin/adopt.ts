import { chmod, open, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { type ActionContext, ActionError } from '@polyverb/contracts';
import { converse } from '../bridge/converse.ts';
import { jsonText } from '../json-file.ts';
import { inheritable } from '../launch/environment.ts';
import { lastWords } from '../launch/output.ts';
import { requireProgram } from '../launch/programs.ts';
import { entryWords, runner } from '../launch/runners.ts';
import { RUNTIMES, type ToolManifest } from '../manifest/manifest.ts';
import { entryOf, readManifest } from '../manifest/read.ts';

const PATIENCE_SECONDS = 60;

/** What runs a program, by its first line or else by its ending. Nothing, if it is no JavaScript. */
async function runtimeOf(entry: string): Promise<ToolManifest['runtime'] | undefined> {
  const file = await open(entry);
  const { buffer, bytesRead } = await file.read({ length: 256 }).finally(() => file.close());
  const start = String(buffer.subarray(0, bytesRead));
  const line = /^#!.*/.exec(start)?.[0];
  if (!line) return /\.[cm]?[jt]sx?$/.test(entry) && !start.includes('\0') ? 'node' : undefined;
  const words = line.replace('nodejs', 'node').split(/\W/);
  return RUNTIMES.find((one) => words.includes(one));
}

function uninspectable(message: string): ActionError {
  return new ActionError(message, {
    code: 'bad_tool',
    suggestions: [
      'Only a program on commander 8 or later can be inspected. Add this one without --inspect.',
    ],
  });
}

/** Runs a program until it asks commander to parse, and gives the commands that it has defined by then. */
async function inspect(
  ctx: ActionContext,
  manifest: ToolManifest,
  entry: string,
): Promise<unknown> {
  const env = inheritable(ctx.runtime.env);
  const file = requireProgram(manifest.runtime, env);
  // A program that is built on something else then only prints its help.
  const args = [...entryWords(manifest, entry, runner('commander.js')), '--help'];
  const late = AbortSignal.timeout(PATIENCE_SECONDS * 1000);
  const timed = Object.create(ctx, { signal: { value: AbortSignal.any([ctx.signal, late]) } });
  const said: string[] = [];
  try {
    for await (const message of converse(timed, { file, args, env }, { type: 'describe' }, (line) =>
      said.push(line),
    )) {
      if (message.type === 'result') return message.value;
    }
  } catch (error) {
    if (!late.aborted) throw error;
  }
  const words = said.length > 0 ? `. It wrote:\n${lastWords(said.slice(-5).join('\n'))}` : '';
  throw uninspectable(`${manifest.name} did not ask commander to parse a command line${words}`);
}

/**
 * Gives the installed copy of a package a manifest, and gives the commands in it: the pinned ones, or
 * those that `inspect` finds. Without any it takes whatever words it is given, so it is not served.
 */
export async function adopt(
  ctx: ActionContext,
  folder: string,
  manifest: ToolManifest,
  how: { readonly inspect?: boolean; readonly pinned?: unknown },
): Promise<unknown> {
  const { name, version, description, entry } = manifest;
  const path = await entryOf(folder, manifest);
  const runtime = await runtimeOf(path);
  let commands = how.pinned;
  if (!commands && how.inspect) {
    if (!runtime) throw uninspectable(`the program of ${name} is no JavaScript`);
    commands = await inspect(ctx, { ...manifest, runtime }, path);
  }
  // As npm does, since a tarball need not keep the mode.
  if (!runtime) await chmod(path, 0o755);
  const known = commands
    ? { framework: 'commander', commands }
    : { framework: runtime ? undefined : 'executable', mcp: { enabled: false } };
  const written = { manifestVersion: 1, name, version, description, entry, runtime, ...known };
  await writeFile(join(folder, 'polyverb.json'), jsonText(written));
  // Pinned commands may have been edited.
  await readManifest(folder, name);
  return commands;
}
