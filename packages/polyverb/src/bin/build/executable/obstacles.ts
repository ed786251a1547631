import { ActionError } from 'polyverb';
import type { RolldownOutput } from 'rolldown';
import manifest from '../../../../package.json' with { type: 'json' };
import type { Project } from '../project.ts';

const JQ = `jq-wasm@${manifest.peerDependencies['jq-wasm'].replace('^', '')}`;

/** What shows in the finished code of a program that needs more than an executable can hold. */
const SIGNS: readonly [sign: RegExp, obstacle: string][] = [
  [
    /\bimport\(["`]jq-wasm\/inline["`]\)/,
    `--jq needs a package that cannot be added later; install ${JQ}, and build again`,
  ],
  [
    /\.resolve\(["`]@polyverb\/toolbox\/package\.json["`]\)/,
    'polyverb/toolbox starts tools with Node and with scripts of its own package',
  ],
];

/** Throws if a part of the program would fail in an executable, and names every such part. */
export function refuseObstacles({ obstacles }: Project, output: RolldownOutput['output']): void {
  const chunks = output.filter((file) => file.type === 'chunk');
  const seen = SIGNS.filter(([sign]) => chunks.some(({ code }) => sign.test(code)));
  const all = [...obstacles, ...seen.map(([, obstacle]) => obstacle)].sort();
  if (all.length === 0) return;
  throw new ActionError(['the program cannot be an executable\n', ...all].join('\n'), {
    code: 'build_failed',
    suggestions: ['Mend that, or build a folder without --executable.'],
  });
}
