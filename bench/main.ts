// Runs the measures that are named, or all of them, and prints their tables.
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir, type } from 'node:os';
import { join } from 'node:path';
import { auth, calls, memory } from './measures/calls.ts';
import { jobs } from './measures/jobs.ts';
import { download, overload } from './measures/load.ts';
import { openapi } from './measures/openapi.ts';
import { scale } from './measures/scale.ts';
import { start } from './measures/start.ts';
import { types } from './measures/types.ts';
import { weight } from './measures/weight.ts';
import { Project, pack, peers } from './project.ts';
import { markdown } from './report.ts';

const measures = Object.entries({
  start,
  calls,
  auth,
  memory,
  download,
  overload,
  scale,
  openapi,
  jobs,
  types,
  weight,
});
const known = measures.map(([name]) => name);
const asked = process.argv.slice(2);
const unknown = asked.find((name) => !known.includes(name));
if (unknown) {
  console.error(`error: there is no measure "${unknown}". They are ${known.join(', ')}.`);
  process.exit(2);
}

const folder = mkdtempSync(join(tmpdir(), 'polyverb-bench-'));
try {
  const tarballs = pack(join(folder, 'tarballs'));
  const pinned = Object.entries(peers).map(([name, version]) => `${name}@${version}`);
  const project = new Project(join(folder, 'project')).install([...tarballs, ...pinned]).furnish();
  const machine = `${availableParallelism()} cores of ${cpus()[0]?.model}`;
  console.log(`Node ${process.versions.node} on ${type()}, ${machine}\n`);
  for (const [name, measure] of measures) {
    if (asked.length > 0 && !asked.includes(name)) continue;
    const tables = await measure({ project, tarballs });
    console.log(`## ${name}\n\n${tables.map(markdown).join('\n')}`);
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
