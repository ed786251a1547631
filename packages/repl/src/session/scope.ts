import { type Command, unknownCommand } from '@polyverb/contracts';

/** The command that a path leads to. `..` is the parent, and `/` the root. */
export async function enter(from: Command, path: readonly string[]): Promise<Command> {
  let command = from;
  for (const word of path) {
    const step = async (name: string): Promise<Command | undefined> => {
      if (name === '..') return command.parent ?? command;
      const child = await command.child(name);
      return child?.builtin ? undefined : child;
    };
    const next = word === '/' ? command.root : await step(word);
    // The prompt writes a path with slashes, so that is read too.
    const parts = word.split('/').filter(Boolean);
    if (next) command = next;
    else if (word.includes('/'))
      command = await enter(word[0] === '/' ? command.root : command, parts);
    else throw unknownCommand(command, word);
  }
  return command;
}

/** Whether a first word is the program's own name, with which help and errors write a line. */
export function namesProgram(scope: Command, word: string | undefined): boolean {
  return word === scope.root.name && !scope.hasChild(word) && scope.positionals.length === 0;
}

/** The words of a line as the whole program reads them. */
export function inScope(scope: Command, words: readonly string[]): string[] {
  const path = scope.path === '' ? [] : scope.path.split(' ');
  const [first, ...rest] = words;
  if (first === '.') return [...path, ...rest];
  if (namesProgram(scope, first)) return rest;
  // `help` belongs to the root, but is wanted most in a group.
  const asksHelp = first === 'help' && scope.hasChildren && !scope.hasChild('help');
  if (asksHelp && path.length > 0 && scope.services.help) return [...path, ...rest, '--help'];
  return [...path, ...words];
}
