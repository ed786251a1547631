import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { packages, root } from './workspace.ts';

const markdownIn = (folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.md') && name !== 'CHANGELOG.md')
    .map((name) => join(folder, name));

const examples = readdirSync(join(root, 'examples'))
  .map((name) => join(root, 'examples', name))
  .filter((folder) => existsSync(join(folder, 'package.json')));

/** Every page of the manual, with its fenced blocks. */
export const pages = [
  root,
  join(root, 'docs'),
  ...packages.map(({ folder }) => folder),
  ...examples,
]
  .flatMap(markdownIn)
  .map((file) => {
    const text = readFileSync(file, 'utf8');
    const fences = text.matchAll(/^( *)(`{3,})(\w*)(?: title="([^"]+)")?\n([\s\S]*?)^\1\2$/gm);
    const blocks = Array.from(fences, ({ 1: indent, 3: language, 4: title, 5: body, index }) => ({
      language,
      title,
      line: text.slice(0, index).split('\n').length,
      code: body.replace(new RegExp(`^${indent}`, 'gm'), ''),
    }));
    return { file, name: relative(root, file), text, blocks };
  });
