import { type Command, didYouMean, quote, RoutingError } from '@polyverb/contracts';
import { printableLine, usesColor } from '@polyverb/lib-text';
import { listRow } from './decoration.ts';
import { enter } from './scope.ts';
import type { Session } from './session.ts';

/** A command of the REPL itself. */
export interface DotCommand {
  readonly name: string;
  readonly parameter?: string;
  readonly description: string;
  run(session: Session, words: readonly string[]): unknown;
}

/** Clears the screen and leaves the scrollback. */
export const CLEAR_SCREEN = '\x1b[H\x1b[2J';

const KEYS = [
  ['Tab', 'Complete'],
  ['Up, Down', 'Go through history'],
  ['Right', 'Take the suggestion'],
  ['Ctrl+R', 'Search history'],
  ['Ctrl+C', 'Cancel'],
  ['Ctrl+D', 'Leave'],
];

async function help({ scope, runtime, style }: Session, path: readonly string[]): Promise<unknown> {
  const { output } = runtime;
  const command = await enter(scope, path);
  if (path.length > 0) {
    const format = usesColor(runtime, 'output') ? 'ansi' : 'text';
    const text = await command.service('help').render(command, { format, columns: output.columns });
    return output(`${text.trimEnd()}\n`);
  }
  const commands = scope
    .children()
    .filter(({ builtin, config }) => !builtin && !config.hidden)
    .map(({ name, config }) => [name, config.description ?? '']);
  const own = DOT_COMMANDS.map(({ name, parameter = '', description }) => [
    `${name} ${parameter}`,
    description,
  ]);
  if (scope.runnable) own.push(['.', 'Run the scope itself']);
  const row = ([name = '', what = '']: string[]): string =>
    listRow(name, what, output.columns, style);
  const sections = Object.entries({ Commands: commands, REPL: own, Keys: output.isTTY ? KEYS : [] })
    .filter(([, rows]) => rows.length > 0)
    .map(([title, rows]) => `${style(`${title}:`, 'bold')}\n${rows.map(row).join('\n')}\n`);
  return output(sections.join('\n'));
}

async function moveTo(session: Session, path: readonly string[]): Promise<void> {
  session.scope = await enter(session.scope, path.length > 0 ? path : ['/']);
}

function listHistory({ history: { entries }, runtime, style }: Session): unknown {
  const width = String(entries.length).length;
  const row = (entry: string, at: number): string =>
    `${style(String(at + 1).padStart(width), 'dim')}  ${printableLine(entry)}\n`;
  return runtime.output(entries.map(row).join(''));
}

/** Every dot command, in the order of `.help`. */
export const DOT_COMMANDS: readonly DotCommand[] = [
  { name: '.help', parameter: '[command]', description: 'Show help', run: help },
  { name: '.scope', parameter: '[command]', description: 'Go into a command', run: moveTo },
  { name: '..', description: 'Go up one level', run: (session) => moveTo(session, ['..']) },
  { name: '.history', description: 'List earlier lines', run: listHistory },
  {
    name: '.clear',
    description: 'Clear the screen',
    run: ({ runtime: { output } }) => output.isTTY && output(CLEAR_SCREEN),
  },
  { name: '.exit', description: 'Leave', run: (session) => session.leave() },
  { name: '.quit', description: 'Leave', run: (session) => session.leave() },
];

/** The dot command that a line's first word names. A near miss, where it can be nothing else, throws. */
export function dotCommandFor(word: string, scope: Command): DotCommand | undefined {
  const found = DOT_COMMANDS.find(({ name }) => name === word);
  if (found || scope.hasChild(word) || scope.positionals.length > 0) return found;
  const names = DOT_COMMANDS.map(({ name }) => name);
  const lacksDot = /^(exit|quit|clear|history)$/.test(word) && !scope.config.defaultCommand;
  if (!lacksDot && !/^\.[a-z]/i.test(word)) return undefined;
  throw new RoutingError(`unknown command ${quote(word)}`, {
    suggestions: [...didYouMean(word, names), 'Type ".help" for the list.'],
  });
}
