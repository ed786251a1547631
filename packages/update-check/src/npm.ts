import { type SpawnOptions, spawn } from 'node:child_process';
import { dirname } from 'node:path';
import type { Runtime } from '@polyverb/contracts';
import type { Settings } from './options.ts';

function wordsOf({ packageName, registry }: Settings): string[] {
  // The user's registry for a scope would win over a plain `--registry`.
  const scope = packageName.match(/^(@.+)\//)?.[1];
  return [
    ...['view', packageName, 'dist-tags.latest', '--json'],
    // It keeps out the `.npmrc` of any project.
    '--global',
    ...['--no-update-notifier', '--logs-max=0', '--fetch-retries=0', '--fetch-timeout=30000'],
    ...(registry ? [`--registry=${registry}`] : []),
    ...(registry && scope ? [`--${scope}:registry=${registry}`] : []),
  ];
}

/**
 * Has npm write the latest version to an open file, in a process that outlives this one. npm knows
 * the user's registries, credentials, proxy and certificates.
 */
export function askNpm(settings: Settings, env: Runtime['env'], descriptor: number): void {
  const words = wordsOf(settings);
  const options: SpawnOptions = {
    // Windows would look for npm in the user's folder first, and hold that folder open.
    cwd: dirname(process.execPath),
    env,
    stdio: ['ignore', descriptor, 'ignore'],
    detached: true,
    windowsHide: true,
  };
  // On Windows npm is a batch file, which only a shell can start.
  const child =
    process.platform === 'win32'
      ? spawn(`npm "${words.join('" "')}"`, { ...options, shell: true })
      : spawn('npm', words, options);
  child.on('error', () => {}).unref();
}
