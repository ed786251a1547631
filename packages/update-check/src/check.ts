import type { Runtime } from '@polyverb/contracts';
import { paint, printableLine, usesColor } from '@polyverb/lib-text';
import { cachePath, readCache, renewCache } from './cache.ts';
import type { Settings } from './options.ts';

async function isNewer(latest: string, installed: string): Promise<boolean> {
  if (latest === installed) return false;
  const { default: parse } = await import('semver/functions/parse.js');
  const ours = parse(installed);
  return ours !== null && parse(latest)?.compare(ours) === 1;
}

/** Reports what an earlier run learned, and has the registry asked again if that is due. */
export async function check(
  settings: Settings,
  installed: string,
  runtime: Runtime,
): Promise<void> {
  const path = cachePath(settings, runtime);
  const { latest, due } = await readCache(path, settings);
  if (latest && (await isNewer(latest, installed))) {
    const notice = printableLine(
      `Update available: ${settings.packageName} ${installed} → ${latest}`,
    );
    await runtime.error(`\n${usesColor(runtime, 'error') ? paint(notice, 'yellow') : notice}\n`);
  }
  if (!due) return;
  const { askNpm } = await import('./npm.ts');
  renewCache(path, settings, (descriptor) => askNpm(settings, runtime.env, descriptor));
}
