import assert from 'node:assert';
import { spawn } from 'node:child_process';
import { json } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import type { Project } from '../project.ts';
import { megabytes, ratio, type Setting, type Table, whole } from '../report.ts';

const HEAP_LIMIT = 32;

async function gigabyte(project: Project): Promise<string> {
  const block = Buffer.from(`${'x'.repeat(127)}\n`.repeat(8192));
  const args = [`--max-old-space-size=${HEAP_LIMIT}`, 'work/stream.js'];
  const began = performance.now();
  const child = spawn(process.execPath, args, { cwd: project.path });
  const [, counted] = await Promise.all([
    pipeline(Array(1024).fill(block), child.stdin),
    json(child.stdout),
  ]);
  const { bytes, peak } = counted as { bytes: number; peak: number };
  assert.equal(bytes, 2 ** 30);
  return `${((performance.now() - began) / 1000).toFixed(1)} s, ${megabytes(peak)} resident at most`;
}

/** How the time grows with the input. */
export async function scale({ project }: Setting): Promise<Table[]> {
  const grown =
    project.work<{ subject: string; count: number; few: number; many: number }[]>('scaling');
  const { dirlint, readdir } = project.work<{ dirlint: number; readdir: number }>('dirlint');
  return [
    [
      ['input', 'time', 'ten times the input'],
      ...grown.map(({ subject, count, few, many }) => [
        `${whole(count)} ${subject}`,
        `${few.toFixed(1)} ms`,
        ratio(many, few),
      ]),
    ],
    [
      ['', 'result'],
      [
        `1 GiB through \`field.stream()\`, heap limited to ${HEAP_LIMIT} MB`,
        await gigabyte(project),
      ],
      [
        'dirlint on 100,000 files',
        `${whole(dirlint)} ms, ${ratio(dirlint, readdir)} a recursive \`readdir\``,
      ],
    ],
  ];
}
