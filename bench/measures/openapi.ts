import assert from 'node:assert';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import manifest from '../package.json' with { type: 'json' };
import { interleave, lowerDecile } from '../programs/work/timing.js';
import { Project } from '../project.ts';
import { ratio, type Setting, type Table, whole } from '../report.ts';

const ROUNDS = 30;
const POLYVERB = 'node_modules/.bin/polyverb';
const COMMAND = ['issues', 'list-for-repo'];
const CALL = [...COMMAND, 'acme', 'shop', '--state', 'open', '--json'];
const ANSWER = /\/repos\/acme\/shop\/issues\?state=open/;
const TAB = [
  '--__complete=bash',
  `--line=polyverb run github ${COMMAND.join(' ')} --`,
  '--word=--',
];

async function compare(project: Project, document: string, url: string): Promise<Table[]> {
  project.node(POLYVERB, 'add', '--openapi', document, '--name', 'github', '--base-url', url);
  const runs: Record<string, [wanted: RegExp, ...args: string[]]> = {
    empty: [/HELLO/, 'start/empty.js'],
    'a script with only the `fetch`': [ANSWER, 'openapi/fetch.js', url],
    'a script with `JSON.parse` of the document, and the `fetch`': [
      ANSWER,
      'openapi/fetch.js',
      url,
      document,
    ],
    "`fromOpenApi`, and the program's `--help`": [
      /Commands:/,
      'openapi/program.js',
      url,
      document,
      '--help',
    ],
    '`fromOpenApi`, and a call': [ANSWER, 'openapi/program.js', url, document, ...CALL],
    'the tool: a call': [ANSWER, POLYVERB, 'run', 'github', ...CALL],
    'the tool: `--help`': [/--per-page/, POLYVERB, 'run', 'github', ...COMMAND, '--help'],
    'the tool: a Tab': [/--per-page/, POLYVERB, ...TAB],
  };
  const entries = Object.entries(runs);
  const jobs = entries.map(([name, [wanted, ...args]]) => [
    name,
    (): void => assert.match(project.node(...args), wanted),
  ]);
  const times: Record<string, number> = await interleave(
    Object.fromEntries(jobs),
    ROUNDS,
    lowerDecile,
  );
  const { empty = 0 } = times;
  const { commands, compiled } = project.work<{ commands: number; compiled: number }>(
    'openapi-schemas',
    document,
  );
  return [
    [
      ['over an empty process', `time (${whole(empty)} ms)`],
      ...entries.map(([name]) => [name, ratio(times[name] ?? 0, empty)]).slice(1),
    ],
    [
      ['commands', 'whose schema ajv compiles'],
      [whole(commands), whole(compiled)],
    ],
  ];
}

/** GitHub's document as commands, against a stand-in for its API on loopback. */
export async function openapi({ project }: Setting): Promise<Table[]> {
  // It takes 400 MB, so no other measure installs it.
  const folder = new Project(join(project.path, 'openapi/inputs')).install(
    Object.entries(manifest.devDependencies).map(([name, version]) => `${name}@${version}`),
  );
  const document = join(folder.path, 'node_modules/@octokit/openapi/generated/api.github.com.json');
  const server = spawn(process.execPath, ['openapi/stand-in.js'], { cwd: project.path });
  try {
    const [url] = await once(server.stdout, 'data');
    return await compare(project, document, String(url).trim());
  } finally {
    server.kill();
  }
}
