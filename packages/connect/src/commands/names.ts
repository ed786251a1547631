import { optionName } from '@polyverb/contracts';

const isWord = (name: string): boolean => /^\w[\w.-]*$/.test(name);

function wordOf(name: string): string {
  const word = optionName(name).replace(/[^\p{L}\p{N}.]+/gu, '-');
  return word.replace(/^[-.]+|[-.]+$/g, '') || 'tool';
}

/**
 * The names of each tool's command: its own in kebab-case, with the original as an alias. Where two
 * would have one name, each keeps its original, or else gets a number.
 */
export function commandNames(tools: readonly string[]): [string, ...string[]][] {
  const words = tools.map(wordOf);
  const taken = new Set(tools.filter(isWord));
  return tools.map((tool, index) => {
    const word = String(words[index]);
    const shared = words.indexOf(word) !== words.lastIndexOf(word);
    if (isWord(tool) && (shared || tool === word)) return [tool];
    let name = word;
    for (let count = 2; taken.has(name); count++) name = `${word}-${count}`;
    taken.add(name);
    return isWord(tool) ? [name, tool] : [name];
  });
}
