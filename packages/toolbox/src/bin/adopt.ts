import { open, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { type ActionContext, ActionError, quote } from '@polyverb/contracts';
import { converse } from '../bridge/converse.ts';
import { jsonText } from '../json-file.ts';
import { inheritable } from '../launch/environment.ts';
import { lastWords } from '../launch/output.ts';
import { requireProgram } from '../launch/programs.ts';
import { entryWords, runner } from '../launch/runners.ts';
import { RUNTIMES, type ToolManifest } from '../manifest/manifest.ts';
import { entryOf, readManifest } from '../manifest/read.ts';

const PATIENCE_SECONDS = 60;

/** What runs a program, by its first line. Node runs one that does not say. */
async function runtimeOf(entry: string, name: string): Promise<ToolManifest['runtime']> {
  const file = await open(entry);
  const { buffer, bytesRead } = await file.read({ length: 256 }).finally(() => file.close());
  const start = String(buffer.subarray(0, bytesRead));
  const line = /^#!.*/.exec(start)?.[0];
  const runtime = RUNTIMES.find((one) => line?.includes(one));
  if (runtime || (!line && !start.includes('\0'))) return runtime ?? 'node';
  throw new ActionError(
    `the program of ${name} is no JavaScript${line ? ` (it starts with ${quote(line)})` : ''}`,
    {
      code: 'bad_tool',
      suggestions: ['Install it with npm, and start it from an "exec" step or by its own name.'],
    },
  );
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
  throw new ActionError(`${manifest.name} did not ask commander to parse a command line${words}`, {
    code: 'bad_tool',
    suggestions: ['Only a program on commander 8 or later can be inspected. Add this one without --inspect.'],
  });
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
  const runtime = await runtimeOf(path, name);
  const commands =
    how.pinned ?? (how.inspect ? await inspect(ctx, { ...manifest, runtime }, path) : undefined);
  const known = commands ? { framework: 'commander', commands } : { mcp: { enabled: false } };
  const written = { manifestVersion: 1, name, version, description, entry, runtime, ...known };
  await writeFile(join(folder, 'polyverb.json'), jsonText(written));
  // Pinned commands may have been edited.
  await readManifest(folder, name);
  return commands;
}
