import { stat } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import {
  type ActionContext,
  ActionError,
  quote,
  toPolyverbError,
  ValidationError,
} from '@polyverb/contracts';
import { holdsBin } from '../bin/manifest.ts';
import { readJson } from '../json-file.ts';
import { isToolName } from '../manifest/manifest.ts';
import { readManifest } from '../manifest/read.ts';
import { download, isArchive, unpack } from './archive.ts';
import { fetchFailed } from './failure.ts';
import { archiveFromGit } from './git.ts';
import { packFromNpm } from './npm.ts';
import { findInRegistries, holdsTool } from './registries.ts';
import { type Address, formatSource, type Package, type Source, type Wanted } from './source.ts';

/** A source's files, on this machine. They are only read. */
export interface Obtained {
  readonly source: Source;
  readonly folder: string;
  /** What errors call that folder. */
  readonly label: string;
  /** The commit, or the package's exact version. */
  readonly resolved?: string;
  /** Whether someone works in the folder, so that it may hold more than the tool. */
  readonly inUse?: boolean;
}

/** How a source is obtained. */
export interface ObtainOptions {
  /** A folder for downloads. */
  readonly work: string;
  /** The commit or version to get, in place of the newest that fits. */
  readonly resolved?: string;
  /** Whether it is for a pin of format 1. */
  readonly firstRules?: boolean;
  readonly link?: boolean;
  readonly yes?: boolean;
  /** Whether a bare name must be a tool's, and not that of just any package with a `bin`. */
  readonly onlyTools?: boolean;
}

const specOf = ({ name, range }: Package): string => (range ? `${name}@${range}` : name);

async function fromNpm(
  ctx: ActionContext,
  { name, range }: Package,
  { work, resolved }: ObtainOptions,
): Promise<Obtained | undefined> {
  const label = specOf({ name, range: resolved ?? range });
  const file = await packFromNpm(ctx, label, work);
  if (!file) return undefined;
  const folder = await unpack(file, work, label);
  const version = (await readJson(join(folder, 'package.json'), label))?.get('version').text();
  return { source: { kind: 'npm', name, range }, folder, label, resolved: version };
}

/** A scope that the person did not name is someone else's code, so it takes their consent. */
async function agreeTo(
  ctx: ActionContext,
  spec: string,
  news: string,
  yes = false,
  ...more: string[]
): Promise<void> {
  const { prompter } = ctx.command.services;
  if (yes) return ctx.out.warn(`${news}; trying ${spec} from npm`);
  const message = `${news}. Get ${spec} from npm?`;
  const question = { name: 'yes', kind: 'confirm', message, default: false } as const;
  if (prompter?.canAsk(ctx) && (await prompter.ask(ctx, question))) return;
  throw new ActionError(`${news}; ${spec} was not tried`, {
    code: 'no_such_tool',
    suggestions: [`To get ${spec} from npm, name it so, or add --yes.`, ...more],
  });
}

async function findNearby(
  ctx: ActionContext,
  { name, range }: Package,
): Promise<Source | undefined> {
  const folder = isToolName(name) ? await findInRegistries(ctx.runtime, name) : undefined;
  if (folder && (!range || (await readManifest(folder))?.version === range)) {
    return { kind: 'registry', name };
  }
  const { cwd } = ctx.runtime;
  const path = cwd && resolve(cwd, name);
  return path && !range && holdsTool(path) ? { kind: 'file', path } : undefined;
}

async function lookUp(
  ctx: ActionContext,
  wanted: Package,
  options: ObtainOptions,
): Promise<Obtained> {
  const source = { ...wanted, kind: 'npm' } as const;
  const nearby = await findNearby(ctx, wanted);
  if (nearby || options.link || wanted.name.startsWith('@')) {
    return obtain(ctx, nearby ?? source, options);
  }
  const found = await fromNpm(ctx, wanted, options);
  if (found && holdsTool(found.folder)) return found;
  const scoped = { ...source, name: `@cli4ai/${wanted.name}` };
  const news = `no tool ${quote(specOf(wanted))} is in a local registry or on npm`;
  if (!found || !(await holdsBin(found.folder))) {
    await agreeTo(ctx, specOf(scoped), news, options.yes);
    return obtain(ctx, scoped, options);
  }
  const tool = await fromNpm(ctx, scoped, options);
  const cure = `For the program of the package ${wanted.name}, name it as npm:${specOf(wanted)}.`;
  if (!tool && options.onlyTools)
    throw new ActionError(news, { code: 'no_such_tool', suggestions: [cure] });
  if (tool) await agreeTo(ctx, specOf(scoped), news, options.yes, cure);
  return tool ?? found;
}

async function fromPath(source: Source, path: string, options: ObtainOptions): Promise<Obtained> {
  const status = await stat(path).catch(() => undefined);
  if (!status) throw fetchFailed(path, 'there is no such file or folder', 'Check the path.');
  const link = options.link || source.kind === 'link';
  if (status.isDirectory()) {
    return {
      source: link ? { kind: 'link', path } : source,
      folder: path,
      label: path,
      inUse: true,
    };
  }
  if (link) throw cannotLink(source);
  return { source, folder: await unpack(path, options.work, path), label: path };
}

/** Takes an address for a tarball's if one is there, and else for a repository's. */
async function fromAddress(
  ctx: ActionContext,
  { url, repository }: Address,
  options: ObtainOptions,
): Promise<Obtained> {
  const source = { kind: 'url', url } as const;
  if (options.link) throw cannotLink(source);
  const label = formatSource(source);
  const failure = (error: unknown): Error => {
    ctx.signal.throwIfAborted();
    const known = toPolyverbError(error);
    if (known.code === 'fetch_failed' || known.code === 'missing_program') return known;
    throw error;
  };
  const file = await download(ctx, url, options.work).catch(failure);
  if (typeof file === 'string' && (await isArchive(file))) {
    return { source, label, folder: await unpack(file, options.work, label) };
  }
  const cloned = await obtain(ctx, repository, options).catch(failure);
  if (!(cloned instanceof Error)) return cloned;
  const reason = ({ message }: Error): string => message.replace(/^cannot get \S+ /, '');
  const asTarball = typeof file === 'string' ? 'what the server sent is none' : reason(file);
  throw fetchFailed(
    label,
    `as a tarball, ${asTarball}; as a repository, ${reason(cloned)}`,
    'Check the URL and your connection.',
  );
}

function cannotLink(source: Source): ValidationError {
  return new ValidationError(`--link takes a folder, and ${formatSource(source)} is none`);
}

/** Brings a source's files to this machine, looking a name up first. */
export async function obtain(
  ctx: ActionContext,
  source: Wanted,
  options: ObtainOptions,
): Promise<Obtained> {
  if (source.kind === 'name') return lookUp(ctx, source, options);
  if (source.kind === 'address') return fromAddress(ctx, source, options);
  if ('path' in source) return fromPath(source, source.path, options);
  const label = formatSource(source);
  const { work, resolved } = options;
  if (source.kind === 'registry') {
    const path = await findInRegistries(ctx.runtime, source.name);
    if (path) return fromPath(source, path, options);
    const cure = 'Name its folder under "localRegistries" in .polyverb/config.json.';
    throw fetchFailed(source.name, 'no local registry has it', cure);
  }
  if (options.link) throw cannotLink(source);
  if (source.kind === 'url') {
    return {
      source,
      label,
      folder: await unpack(await download(ctx, source.url, work), work, label),
    };
  }
  if (source.kind === 'git') {
    const ref = resolved ?? source.ref ?? 'HEAD';
    const { file, commit } = await archiveFromGit(ctx, source.url, ref, options);
    return { source, label, folder: await unpack(file, work, label), resolved: commit };
  }
  const found = await fromNpm(ctx, source, options);
  if (found) return found;
  const spec = specOf({ name: source.name, range: resolved ?? source.range });
  throw new ActionError(`npm finds no package ${quote(spec)}`, {
    code: 'no_such_tool',
    suggestions: ['Check its name and version, and that npm is logged in if it is private.'],
  });
}
