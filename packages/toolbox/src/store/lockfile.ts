import { readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { writeAtomically } from '@polyverb/lib-files';
import { importOf, type Origin, type Settings } from '../imported/origin.ts';
import { type JsonNode, jsonText, readJson } from '../json-file.ts';
import { isToolName, NAME_RULE } from '../manifest/manifest.ts';

const LOCKFILE = 'polyverb.lock';

/** A tool's dependencies by their place in its folder, each as npm's own lockfile has it. */
export type LockedPackages = Readonly<Record<string, Readonly<Record<string, unknown>>>>;

/** The newest format of the lockfile, and the rules by which new pins are made. */
export const LOCKFILE_VERSION = 2;

/** All that it takes to install the very same tool again. */
export interface Pin extends Origin {
  /** The format whose rules chose its files and dependencies. A link has none, nor has format 1. */
  readonly pinVersion?: number;
  readonly version: string;
  /** What `update` follows. */
  readonly source: string;
  /** The commit, or the exact version of the package. */
  readonly resolved?: string;
  /** A link has none. */
  readonly integrity?: string;
  readonly dependencies?: LockedPackages;
  /** What was learnt by running its code, so that `install` need not run any. */
  readonly snapshot?: unknown;
}

function settingsOf(node: JsonNode): Settings {
  const [env, headers] = [node.get('env'), node.get('headers')];
  const texts = headers.entries().map(([name, value]) => [name, value.text() ?? '']);
  return {
    baseUrl: node.get('baseUrl').text(),
    cwd: node.get('cwd').text(),
    env: env.value === undefined ? undefined : env.items().map((name) => name.requiredText()),
    headers: headers.value === undefined ? undefined : Object.fromEntries(texts),
  };
}

/** Reads a pin, from a lockfile or a receipt. */
export function pinOf(node: JsonNode): Pin {
  const source = node.get('source').requiredText();
  const resolved = node.get('resolved').text();
  if (resolved !== undefined && !/^[\da-f][\w.+-]*$/.test(resolved)) {
    throw node.get('resolved').error('must be a commit or an exact version');
  }
  const pinVersion = node.get('pinVersion');
  return {
    pinVersion:
      pinVersion.value === undefined ? undefined : pinVersion.formatVersion(LOCKFILE_VERSION),
    version: node.get('version').requiredText(),
    source,
    resolved,
    integrity: source.startsWith('link:') ? undefined : node.get('integrity').requiredText(),
    dependencies: node.get('dependencies').object() as LockedPackages | undefined,
    ...(importOf(source) && settingsOf(node)),
    snapshot: node.get('snapshot').value,
  };
}

/**
 * Whether a pin is of format 1, and so has to be installed as it was made: with what git ignores,
 * and without bundled packages, peers, or the files that a repository marks `export-ignore`.
 */
export function followsFirstRules(pin: Pin | undefined): boolean {
  return pin !== undefined && (pin.pinVersion ?? 1) === 1;
}

/** Whether two pins stand for the same files. */
export function samePin(a: Pin | undefined, b: Pin | undefined): boolean {
  const essence = (pin?: Pin): string =>
    JSON.stringify([
      ...[pin?.version, pin?.source, pin?.resolved, pin?.integrity, pin?.dependencies],
      ...[pin?.baseUrl, pin?.cwd, pin?.env, pin?.headers],
    ]);
  const data = (pin?: Pin): unknown => JSON.parse(JSON.stringify(pin?.snapshot ?? null));
  return essence(a) === essence(b) && isDeepStrictEqual(data(a), data(b));
}

/** The pins of a project by name, if it has a lockfile. */
export async function readLockfile(project: string): Promise<Map<string, Pin> | undefined> {
  const root = await readJson(join(project, LOCKFILE));
  if (!root) return undefined;
  root.get('lockfileVersion').formatVersion(LOCKFILE_VERSION);
  const tools = root.get('tools').entries();
  const [, misnamed] = tools.find(([name]) => !isToolName(name)) ?? [];
  if (misnamed) throw misnamed.error(`is no name of a tool, which must be ${NAME_RULE}`);
  return new Map(tools.map(([name, node]) => [name, pinOf(node)]));
}

/** Replaces a project's lockfile. The caller holds the lock, so any draft is a dead writer's. */
export async function writeLockfile(
  project: string,
  pins: ReadonlyMap<string, Pin>,
): Promise<void> {
  for (const name of await readdir(project)) {
    if (/^polyverb\.lock\.[\da-f-]{36}\.tmp$/.test(name)) await rm(join(project, name));
  }
  const tools = Object.fromEntries([...pins].sort(([a], [b]) => (a < b ? -1 : 1)));
  // A release that knows only format 1 can go on reading the file until a pin needs more.
  const lockfileVersion = Math.max(1, ...[...pins.values()].map((pin) => pin.pinVersion ?? 1));
  await writeAtomically(join(project, LOCKFILE), jsonText({ lockfileVersion, tools }));
}
