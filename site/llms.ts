import type { Group } from './contents.ts';

/** The index of the site for language models, in the `llms.txt` format. It links to Markdown. */
export function llmsText(description: string, groups: Group[]): string {
  const sections = groups.map(({ title, pages }) => {
    const links = pages.map((page) => `- [${page.title}](${page.path}): ${page.summary}`);
    return `## ${title}\n\n${links.join('\n')}\n`;
  });
  const opening = `# Polyverb\n\n> ${description}.\n\nThe [overview](index.md) has a first example.\n`;
  return [opening, ...sections].join('\n');
}
