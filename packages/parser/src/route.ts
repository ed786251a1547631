import { type Command, defaultChild } from '@polyverb/contracts';
import {
  canBeValue,
  meantAsOption,
  type Use,
  usesIn,
  wantsValue,
  wordsTaken,
} from './option-word.ts';
import { spellingsOf } from './spellings.ts';

/** Which command a line is for. Numbers are places in argv. */
export interface Route {
  command: Command;
  /** The words that name commands. */
  readonly names: number[];
  /** The options that were unknown where they stand. */
  readonly unknown: Set<number>;
  /** The first word that could have named a subcommand and did not, and of which commands. */
  stray?: { readonly at: number; readonly parents: Command[] };
  /** The commands whose default was chosen by one of its options, or by `--`. */
  defaulted?: Command[];
  /** The last built-in option on the way. */
  builtin?: { readonly at: number; readonly use: Use };
}

/** Finds the command, building only those on the way to it. */
export function findRoute(root: Command, argv: readonly string[]): Promise<Route> {
  return follow(root, argv, -1);
}

/** A route that went past a built-in option, or a better one. */
async function reconsider(route: Route, argv: readonly string[]): Promise<Route> {
  const { command, builtin, stray } = route;
  const { root } = command;
  if (!builtin || !command.hasChildren || (command.runnable && !stray)) return route;
  if (builtin.use.text !== undefined || builtin.at === argv.length - 1) return route;
  // In `app -h localhost connect`, the subcommand's own `-h` takes a value, unlike the built-in.
  const other = await follow(root, argv, builtin.at);
  const own = usesIn(builtin.use.written, spellingsOf(other.command))?.[0]?.slot;
  const fits = own && own.option.owner !== 'builtin' && own.bare !== builtin.use.slot.bare;
  return fits ? other : route;
}

/** Walks the words. The option at `contrary` takes a value if it normally takes none, and back. */
async function follow(root: Command, argv: readonly string[], contrary: number): Promise<Route> {
  const route: Route = { command: root, names: [], unknown: new Set() };
  let question: string | undefined;
  let at = 0;
  while (route.command.hasChildren || route.command === root) {
    const { command } = route;
    const word = argv[at];
    const spellings = spellingsOf(command);
    const last = word === undefined ? undefined : usesIn(word, spellings)?.at(-1);

    if (last) {
      if (last.slot.option.owner === 'builtin') route.builtin = { at, use: last };
      if (answers(last)) question = last.written;
      const usual = wordsTaken(last, argv, at + 1, spellings);
      const opposite = !wantsValue(last) && canBeValue(argv[at + 1], spellings);
      at += 1 + (at === contrary ? Number(opposite) : usual);
      continue;
    }

    if (word === undefined || word === '--') {
      // `app --help` asks about `app`, unless the default command has such an option of its own.
      if (question && (question === '--help' || !(await defaultOwns(command, question)))) break;
      const fallback = await fallbackOf(command);
      if (!fallback) break;
      route.defaulted = [...(route.defaulted ?? []), command];
      route.command = fallback;
      continue;
    }

    const option = meantAsOption(word, spellings);
    if (option && (await defaultOwns(command, word))) {
      route.defaulted = [...(route.defaulted ?? []), command];
      route.command = (await fallbackOf(command)) ?? command;
      continue;
    }

    const child = await (option ? builtinCommand(command, word) : command.child(word));
    if (child && (option || child.asOption !== 'only')) {
      route.command = child;
      route.stray = undefined;
      route.defaulted = undefined;
      route.names.push(at++);
    } else if (option) {
      route.unknown.add(at++);
    } else if (route.unknown.has(at - 1) && !argv[at - 1]?.includes('=')) {
      // It may be the unknown option's value, with the subcommand still to come.
      at++;
    } else {
      route.stray ??= { at, parents: [] };
      route.stray.parents.push(command);
      const fallback = await fallbackOf(command);
      if (!fallback) break;
      route.command = fallback;
    }
  }
  return route.builtin && contrary < 0 ? reconsider(route, argv) : route;
}

/** Whether it is an option such as `--help`, which answers in place of the command. */
function answers({ slot: { option } }: Use): boolean {
  return option.owner === 'builtin' && 'run' in option.field;
}

async function builtinCommand(parent: Command, word: string): Promise<Command | undefined> {
  if (parent.parent || !word.startsWith('--')) return undefined;
  const child = await parent.child(word.slice(2).split('=', 1).join());
  return child?.asOption ? child : undefined;
}

function fallbackOf(command: Command): Promise<Command | undefined> | undefined {
  return command.runnable ? undefined : defaultChild(command);
}

/** Whether a word spells options of the default command, or of that one's default. */
async function defaultOwns(command: Command, word: string): Promise<boolean> {
  const fallback = await fallbackOf(command);
  if (!fallback) return false;
  const uses = usesIn(word, spellingsOf(fallback));
  return uses?.some(({ slot }) => slot.option.owner !== 'builtin') || defaultOwns(fallback, word);
}
