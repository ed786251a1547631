import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync } from 'node:fs';
import type { Profiler } from 'node:inspector';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import type { Project } from './project.ts';

interface Node {
  readonly type?: string;
  readonly start: number;
  readonly end: number;
  readonly body: Node;
}

const ENTRY = 'polyverb/dist/index.js';

/** Where each function of Polyverb's entry ends that a run never calls. */
function uncalled(project: Project, file: string, args: readonly string[]): Set<number> {
  const folder = `coverage-${basename(file)}`;
  const env = { NODE_V8_COVERAGE: folder };
  execFileSync(process.execPath, [file, ...args], { cwd: project.path, env });
  const [report = ''] = readdirSync(join(project.path, folder));
  const scripts: Profiler.ScriptCoverage[] = JSON.parse(project.read(join(folder, report))).result;
  const { functions = [] } = scripts.find(({ url }) => url.endsWith(ENTRY)) ?? {};
  return new Set(functions.flatMap(({ ranges: [all] }) => (all?.count === 0 ? all.endOffset : [])));
}

function bodiesOf(node: unknown, ends: ReadonlySet<number>): Node[] {
  if (typeof node !== 'object' || node === null) return [];
  const { type, end, body } = node as Node;
  if (type?.includes('Function') && ends.has(end)) return [body];
  return Object.values(node).flatMap((inner) => bodiesOf(inner, ends));
}

/**
 * Copies a program with a Polyverb in which every function that this one run does not call is empty.
 * That is no product: it shows the most that splitting the code further could gain.
 */
export function withoutUnusedCode(project: Project, file: string, args: readonly string[]): string {
  const { parseSync } = createRequire(`${project.path}/`)('rolldown/experimental');
  let code = project.read(`node_modules/${ENTRY}`);
  const bodies = bodiesOf(parseSync(ENTRY, code).program, uncalled(project, file, args));
  if (bodies.length === 0) throw new Error(`the coverage of ${file} names no unused function`);
  for (const { start, end } of bodies.sort((a, b) => b.start - a.start)) {
    code = `${code.slice(0, start)}{}${code.slice(end)}`;
  }
  const folder = `floor-${basename(file, '.js')}`;
  const copy = join(project.path, folder, 'node_modules/polyverb');
  cpSync(join(project.path, 'node_modules/polyverb'), copy, { recursive: true });
  project.write(`${folder}/node_modules/${ENTRY}`, code);
  return project.write(`${folder}/main.js`, project.read(file));
}
