import { existsSync } from 'node:fs';
import { realpath, symlink, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { type ActionContext, ActionError } from '@polyverb/contracts';
import { adopt } from '../bin/adopt.ts';
import { manifestOfBin } from '../bin/manifest.ts';
import { contentsOf } from '../contents/select.ts';
import { copyFiles, integrityOf } from '../contents/tree.ts';
import { type Changes, changesOfSnapshots } from '../imported/changes.ts';
import { readJson } from '../json-file.ts';
import { missingPrograms } from '../launch/programs.ts';
import type { ToolManifest } from '../manifest/manifest.ts';
import { entryOf, readManifest } from '../manifest/read.ts';
import { isInside } from '../paths.ts';
import { type Obtained, obtain } from '../sources/obtain.ts';
import { formatSource, type Wanted } from '../sources/source.ts';
import { followsFirstRules, LOCKFILE_VERSION, type Pin } from '../store/lockfile.ts';
import { writeReceipt } from '../store/receipt.ts';
import type { Shelf } from '../store/shelf.ts';
import { inStaging } from '../store/staging.ts';
import { installDependencies } from './dependencies.ts';
import { build, runInstallScripts } from './scripts.ts';

/** One tool to install. */
export interface Order {
  readonly source: Wanted;
  /** The name that the tool must have. */
  readonly name?: string;
  /** What it must be. The lockfile is then left as it is. */
  readonly pin?: Pin;
  readonly link?: boolean;
  readonly yes?: boolean;
  /** Whether a bare name must be a tool's, and not that of just any package with a `bin`. */
  readonly onlyTools?: boolean;
  /** Whether a package with a `bin` is run, to learn its commands. */
  readonly inspect?: boolean;
  readonly allowScripts: boolean;
}

/** A tool that is now installed, and the one whose place it took. */
export interface Installed {
  readonly name: string;
  readonly pin: Pin;
  readonly earlier: Pin | undefined;
  /** Of an imported or inspected tool that replaced another. */
  readonly changes?: Changes;
}

/** The error for a source that does not give what is pinned. */
export function mismatch(name: string, problem: string): ActionError {
  return new ActionError(`${name} does not match polyverb.lock: ${problem}`, {
    code: 'lock_mismatch',
    suggestions: [`If you trust the change, pin it with "polyverb update ${name}".`],
  });
}

async function manifestOf(
  { folder, label, source }: Obtained,
  { name, pin }: Order,
): Promise<ToolManifest> {
  // A link is never written to, so it cannot be given a manifest.
  const manifest =
    (await readManifest(folder, label)) ??
    (source.kind === 'link' ? undefined : await manifestOfBin(folder, label, name));
  if (!manifest) {
    throw new ActionError(`${label} is no tool: it has no polyverb.json or cli4ai.json`, {
      code: 'bad_tool',
      suggestions: ['For a Polyverb program, "polyverb manifest ENTRY" writes one.'],
    });
  }
  if (name !== undefined && manifest.name !== name) {
    throw new ActionError(`${label} holds the tool ${manifest.name}, and not ${name}`, {
      code: 'bad_tool',
      suggestions: [`If that is the one you want, add it with "polyverb add".`],
    });
  }
  if (pin?.integrity && pin.version !== manifest.version) {
    throw mismatch(manifest.name, `${label} has version ${manifest.version}, not ${pin.version}`);
  }
  return manifest;
}

async function makeLink(shelf: Shelf, { folder, label }: Obtained, path: string): Promise<void> {
  const target = await realpath(folder);
  if (isInside(await realpath(shelf.store.folder), target)) {
    throw new ActionError(`${label} cannot be linked: it lies where tools are installed`, {
      code: 'bad_tool',
      suggestions: ['Move it out of that folder first.'],
    });
  }
  await symlink(target, path, 'junction');
}

async function makeCopy(
  ctx: ActionContext,
  shelf: Shelf,
  { pin, allowScripts, inspect }: Order,
  found: Obtained & { manifest: ToolManifest; work: string },
  folder: string,
): Promise<Pick<Pin, 'integrity' | 'dependencies' | 'snapshot'>> {
  const { manifest, label, work } = found;
  const firstRules = followsFirstRules(pin);
  const settings = await readJson(join(found.folder, 'package.json'), `${label}/package.json`);
  const store = shelf.store.folder;
  const { paths, bundle } = await contentsOf(ctx, { ...found, settings }, { store, firstRules });
  await copyFiles(found, paths, folder);
  const integrity = await integrityOf(folder, paths);
  if (pin && pin.integrity !== integrity) {
    throw mismatch(manifest.name, `the files of ${label} are not those of its integrity`);
  }
  // Node would otherwise take the kind of its modules from the project around it.
  if (!settings) await writeFile(join(folder, 'package.json'), '{}\n');
  const draft = {
    manifest,
    settings,
    bundle,
    folder,
    origin: found.folder,
    work,
    allowScripts,
    firstRules,
  };
  await build(ctx, draft);
  if (!allowScripts) await entryOf(folder, manifest);
  const dependencies = await installDependencies(ctx, draft, pin?.dependencies);
  await runInstallScripts(ctx, draft, dependencies);
  if (manifest.file !== 'package.json') return { integrity, dependencies };
  const snapshot = await adopt(ctx, folder, manifest, { inspect, pinned: pin?.snapshot });
  return { integrity, dependencies, snapshot };
}

/** Makes a tool ready beside the store, and only then puts it in the place of the earlier one. */
export function install(ctx: ActionContext, shelf: Shelf, order: Order): Promise<Installed> {
  return inStaging(shelf.store, async (work) => {
    const found = await obtain(ctx, order.source, {
      ...order,
      work,
      resolved: order.pin?.resolved,
      firstRules: followsFirstRules(order.pin),
    });
    const manifest = await manifestOf(found, order);
    const { name, version } = manifest;
    if (order.inspect && manifest.file !== 'package.json')
      ctx.out.warn(`${name} has a manifest, so it is not inspected`);
    const folder = join(work, 'tool');
    const source = formatSource(found.source, shelf.project);
    let pin: Pin = { version, source, resolved: found.resolved };
    if (found.source.kind === 'link') {
      await makeLink(shelf, found, folder);
      if (
        Object.keys(manifest.dependencies).length > 0 &&
        !existsSync(join(folder, 'node_modules'))
      ) {
        ctx.out.warn(`a linked tool uses its own dependencies: install them in ${found.label}`);
      }
    } else {
      pin = {
        pinVersion: order.pin ? order.pin.pinVersion : LOCKFILE_VERSION,
        ...pin,
        ...(await makeCopy(ctx, shelf, order, { ...found, manifest, work }, folder)),
      };
      await writeReceipt(folder, {
        pin,
        files: await integrityOf(folder),
        scripts: order.allowScripts,
      });
    }
    await entryOf(folder, manifest);
    const earlier = await shelf.put(name, folder, order.pin ? undefined : pin, work);
    const missing = missingPrograms(manifest, ctx.runtime.env);
    if (missing) ctx.out.warn(missing);
    return { name, pin, earlier, changes: changesOfSnapshots(earlier?.snapshot, pin.snapshot) };
  });
}
