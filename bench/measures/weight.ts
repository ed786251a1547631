import { lstatSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Project, peers } from '../project.ts';
import { megabytes, type Setting, type Table } from '../report.ts';

const MINIMUM = /^polyverb-(contracts|core|schema|parser|node|output|help)-/;
const LITE = /^polyverb-(lite|contracts|core|node|prompts)-/;

function weigh(project: Project): string[] {
  const { packages } = JSON.parse(project.read('node_modules/.package-lock.json'));
  const files = readdirSync(join(project.path, 'node_modules'), {
    recursive: true,
    withFileTypes: true,
  }).filter((entry) => entry.isFile());
  const bytes = files.reduce(
    (sum, file) => sum + lstatSync(join(file.parentPath, file.name)).size,
    0,
  );
  return [String(Object.keys(packages).length), megabytes(bytes)];
}

/** What `npm install` puts in an empty folder. */
export function weight({ project, tarballs }: Setting): Table[] {
  const installs = {
    '`polyverb`': tarballs.filter((path) => !basename(path).startsWith('polyverb-lite-')),
    '`@polyverb/lite`': tarballs.filter((path) => LITE.test(basename(path))),
    'core, schema, parser, node, output and help': tarballs.filter((path) =>
      MINIMUM.test(basename(path)),
    ),
    incur: [`incur@${peers.incur}`],
    commander: [`commander@${peers.commander}`],
  };
  return [
    [
      ['install', 'packages', 'size of the files'],
      ...Object.entries(installs).map(([name, specifiers], index) => [
        name,
        ...weigh(new Project(`${project.path}-${index}`).install(specifiers)),
      ]),
    ],
  ];
}
