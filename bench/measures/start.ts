import assert from 'node:assert';
import { basename, join } from 'node:path';
import { withoutUnusedCode } from '../floor.ts';
import { interleave, lowerDecile } from '../programs/work/timing.js';
import { Project } from '../project.ts';
import { ratio, type Setting, type Table, whole } from '../report.ts';

const ROUNDS = 100;
const COUNTS = [1, 200, 2000];
const GREET = ['greet', 'Ada', '--times', '2', '--loud'];
const GREETING = /^HELLO ADA HELLO ADA\n$/;
const TAB = ['--__complete=bash', '--line=app greet Ada --', '--word=--'];

/** Writes one of `programs/start` with so many commands, and gives the file to run. */
type Prepare = (project: Project, count: number) => string;

const plain =
  (name: string): Prepare =>
  (project, count) =>
    project.write(
      `start/${name}-${count}.js`,
      project.read(`start/${name}.js`).replace('COMMANDS = 1', `COMMANDS = ${count}`),
    );

/** The same program, with its import changed. */
const onLite =
  (name: string): Prepare =>
  (project, count) =>
    project.write(
      `start/${name}-lite-${count}.js`,
      project.read(plain(name)(project, count)).replace("'polyverb'", "'@polyverb/lite'"),
    );

const built =
  (name: string): Prepare =>
  (project, count) => {
    const out = `built/${name}-${count}`;
    project.node('node_modules/.bin/polyverb', 'build', plain(name)(project, count), '--out', out);
    return `${out}/${name}-${count}.js`;
  };

/** The programs that are also measured as executables. Each is over 100 MB, so there are fewer counts. */
const COMPILED = {
  'Polyverb, `field.*`': 'polyverb-field',
  'Polyverb, zod': 'polyverb-zod',
  commander: 'commander',
  cac: 'cac',
};
const COMPILED_COUNTS = [1, 200];
const RUNTIMES = ['Bun', 'Node'];

/** Installs the compilers beside the programs, where a build finds them and no other measure does. */
function installCompilers({ path }: Project): void {
  const node = process.platform === 'linux' ? `node-linux-${process.arch}` : 'node';
  new Project(join(path, 'start')).install(['bun@1.5.0', `${node}@26.15.1`]);
}

function compiled(project: Project, file: string, runtime: string): string {
  const out = `compiled/${runtime}/${basename(file, '.js')}`;
  const words = ['build', file, '--executable', '--runtime', runtime.toLowerCase(), '--out', out];
  const { run } = JSON.parse(project.node('node_modules/.bin/polyverb', ...words, '--json'));
  return join(project.path, run);
}

const floor = (project: Project, name: string): string =>
  withoutUnusedCode(project, plain(name)(project, 1), GREET);

const PROGRAMS: Record<string, Prepare> = {
  'Polyverb, `field.*`': plain('polyverb-field'),
  '`@polyverb/lite`, `field.*`': onLite('polyverb-field'),
  cac: plain('cac'),
  citty: plain('citty'),
  commander: plain('commander'),
  'Polyverb, zod': plain('polyverb-zod'),
  incur: plain('incur'),
  'trpc-cli': plain('trpc-cli'),
  'Polyverb, `field.*`, built': built('polyverb-field'),
  'Polyverb, zod, built': built('polyverb-zod'),
  'commander, built': built('commander'),
};

/** The time from starting a process to its exit, over that of one which only prints the answer. */
export async function start({ project }: Setting): Promise<Table[]> {
  const run = (file: string, args = GREET, wanted = GREETING) => {
    return (): void => assert.match(project.node(file, ...args), wanted);
  };
  const jobs: Record<string, () => void> = {
    empty: run('start/empty.js'),
    zod: run('start/zod-only.js'),
  };
  for (const [name, prepare] of Object.entries(PROGRAMS)) {
    for (const count of COUNTS) jobs[`${name} ${count}`] = run(prepare(project, count));
  }
  installCompilers(project);
  for (const runtime of RUNTIMES) {
    const start = (file: string): (() => void) => {
      const executable = compiled(project, file, runtime);
      return () => assert.match(project.run(executable, ...GREET), GREETING);
    };
    jobs[`empty ${runtime}`] = start('start/empty.js');
    for (const [name, file] of Object.entries(COMPILED)) {
      for (const count of COMPILED_COUNTS) {
        jobs[`${name} ${runtime} ${count}`] = start(plain(file)(project, count));
      }
    }
  }
  jobs.floor = run(floor(project, 'polyverb-field'));
  jobs['zod floor'] = run(floor(project, 'polyverb-zod'));
  const asked = ['Polyverb, `field.*`', 'Polyverb, zod'];
  for (const name of asked) {
    const file = PROGRAMS[name]?.(project, 200) ?? '';
    jobs[`${name} help`] = run(file, ['greet', '--help'], /--times.*How often/);
    jobs[`${name} tab`] = run(file, TAB, /--times[\s\S]*--loud/);
  }

  const times: Record<string, number> = await interleave(jobs, ROUNDS, lowerDecile);
  const over = (name: string, base: string): string => ratio(times[name] ?? 0, times[base] ?? 0);
  return [
    [
      [
        `over an empty process (${whole(times.empty ?? 0)} ms)`,
        ...COUNTS.map((count) => `${whole(count)} command${count > 1 ? 's' : ''}`),
      ],
      ...Object.keys(PROGRAMS).map((name) => [
        name,
        ...COUNTS.map((count) => over(`${name} ${count}`, 'empty')),
      ]),
      ...RUNTIMES.flatMap((runtime) => [
        ...Object.keys(COMPILED).map((name) => [
          `${name}, an executable on ${runtime}`,
          ...COMPILED_COUNTS.map((count) => over(`${name} ${runtime} ${count}`, 'empty')),
          '',
        ]),
        [`no parser, an executable on ${runtime}`, over(`empty ${runtime}`, 'empty'), '', ''],
      ]),
      ['zod alone, with no parser', over('zod', 'empty'), '', ''],
      ['the floor: `field.*`, less all code that does not run', over('floor', 'empty'), '', ''],
      ['the floor: zod, likewise', over('zod floor', 'empty'), '', ''],
    ],
    [
      ['', '2,000 commands over 1', '`--help` over a run', 'a Tab over a run', 'over zod alone'],
      ...asked.map((name) => [
        name,
        over(`${name} 2000`, `${name} 1`),
        over(`${name} help`, `${name} 200`),
        over(`${name} tab`, `${name} 200`),
        name.endsWith('zod') ? over(`${name} 1`, 'zod') : '',
      ]),
    ],
  ];
}
