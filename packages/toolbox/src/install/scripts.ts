import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { ActionContext } from '@polyverb/contracts';
import type { LockedPackages } from '../store/lockfile.ts';
import { npmFor } from './dependencies.ts';
import type { Draft } from './draft.ts';

const has = ({ settings }: Pick<Draft, 'settings'>, script: string): boolean =>
  Boolean(settings?.get('scripts').get(script).value);

/** Builds a tool that came without its entry, as from git, where scripts are allowed. */
export async function build(ctx: ActionContext, draft: Draft): Promise<void> {
  const { manifest, folder, allowScripts } = draft;
  if (!allowScripts || !draft.settings || existsSync(join(folder, manifest.entry))) return;
  const what = `build ${manifest.name}`;
  await npmFor(ctx, what, folder, ['install', '--include=dev', '--ignore-scripts=false']);
  if (!existsSync(join(folder, manifest.entry)) && has(draft, 'build')) {
    await npmFor(ctx, what, folder, ['run', 'build', '--ignore-scripts=false']);
  }
}

/** Runs the tool's own install scripts where they are allowed, and otherwise names all that were not run. */
export async function runInstallScripts(
  ctx: ActionContext,
  draft: Draft,
  packages: LockedPackages = {},
): Promise<void> {
  const { name } = draft.manifest;
  // npm runs the other two around `install`.
  const own = (has(draft, 'install') ? ['install'] : ['preinstall', 'postinstall']).filter(
    (script) => has(draft, script),
  );
  if (draft.allowScripts) {
    for (const script of own) {
      const words = ['run', script, '--ignore-scripts=false'];
      await npmFor(ctx, `run the ${script} script of ${name}`, draft.folder, words);
    }
    return;
  }
  const bundled = draft.bundle.filter((one) =>
    ['preinstall', 'install', 'postinstall'].some((script) => has(one, script)),
  );
  const skipped = Object.entries(packages)
    .filter(([place, one]) => one.hasInstallScript && existsSync(join(draft.folder, place)))
    .map(([place]) => place)
    .concat(bundled.map(({ place }) => place))
    .map((place) => place.replace(/^.*node_modules\//, ''));
  if (own.length > 0) skipped.unshift(name);
  if (skipped.length === 0) return;
  ctx.out.warn(
    `the install scripts of ${skipped.join(', ')} were not run; --allow-scripts runs them`,
  );
}
