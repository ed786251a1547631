import { spawn } from 'node:child_process';
import type { Runtime } from '@polyverb/contracts';

const OPENERS: Partial<Record<NodeJS.Platform, readonly string[]>> = {
  darwin: ['open'],
  win32: ['rundll32', 'url.dll,FileProtocolHandler'],
};

/** Opens a page with `BROWSER`, or as the system does. If that fails, the person has the printed URL. */
export function openBrowser(url: string, env: Runtime['env']): void {
  const [file = 'xdg-open', ...args] = env.BROWSER
    ? [env.BROWSER]
    : (OPENERS[process.platform] ?? []);
  spawn(file, [...args, url], { env, stdio: 'ignore', detached: true })
    .on('error', () => {})
    .unref();
}
