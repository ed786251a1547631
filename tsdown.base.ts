import { readFileSync } from 'node:fs';
import type { UserConfig } from 'tsdown';

type Target = string | { source: string; default: string };

/** The build's entries are the package's `exports`, so the two cannot drift apart. */
function entriesOfPackage(): Record<string, string> {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  return Object.fromEntries(
    Object.values<Target>(exports).flatMap((target) =>
      typeof target === 'string'
        ? []
        : [[target.default.slice('./dist/'.length, -3), target.source]],
    ),
  );
}

/** How every package is built. */
export default {
  cwd: process.cwd(),
  entry: entriesOfPackage(),
  platform: 'node',
  target: 'node20.19',
  fixedExtension: false,
  hash: false,
  dts: { generator: 'oxc' },
  logLevel: 'warn',
} satisfies UserConfig;
