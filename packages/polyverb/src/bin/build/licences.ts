import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Package } from './packages.ts';
import type { Project } from './project.ts';

const LEGAL_FILE = /^(licen[cs]e|copying|notice|third.?party)/i;
const LEGAL_COMMENT = /^\/\*(?:!|[\s*]*@(?:license|preserve))[\s\S]*?\*\//gm;

/** The licence of every package in these modules, and the legal comments of their code. */
export function licences(modules: readonly string[], project: Project): string {
  const notices = new Map<string, Set<string>>();
  for (const id of modules) {
    const from = project.dependencyOf(id);
    const title = from ? `${from.name} ${from.version ?? ''}`.trim() : 'This program';
    const texts = notices.get(title) ?? new Set(from && licenceOf(from));
    for (const [comment] of readFileSync(id, 'utf8').matchAll(LEGAL_COMMENT)) texts.add(comment);
    if (texts.size > 0) notices.set(title, texts);
  }
  return [...notices.keys()]
    .sort()
    .map((title) => [`${title}\n${'='.repeat(title.length)}`, ...(notices.get(title) ?? [])])
    .map((parts) => `${parts.join('\n\n')}\n`)
    .join('\n\n');
}

function licenceOf({ folder, license }: Package): string[] {
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((file) => file.isFile() && LEGAL_FILE.test(file.name))
    .map((file) => readFileSync(join(folder, file.name), 'utf8').trim());
  if (texts.length > 0) return texts;
  return [typeof license === 'string' ? `Licence: ${license}` : 'It states no licence.'];
}
