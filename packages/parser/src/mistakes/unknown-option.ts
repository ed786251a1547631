import { type Command, type Issue, nearest, quote } from '@polyverb/contracts';
import { bareName, plainDashes, withoutValue } from '../option-word.ts';
import { spellingsOf } from '../spellings.ts';

/** Finding an option's owner builds subcommands, and one slip should not build a thousand. */
const MOST_SEARCHED = 30;

/** The cure for a dash that a word processor has put in. */
export const RETYPE_DASH = 'It has a typographic dash in place of "-" or "--": type it again.';

/** The issue about a word that spells no option. It shows the name, and never a value. */
export async function unknownOption(command: Command, word: string): Promise<Issue> {
  const written = writtenName(command, word);
  return {
    path: [bareName(written)],
    kind: 'unknown',
    message: `unknown option ${quote(written)}`,
    suggestions: await advice(command, word, written),
  };
}

/** Of a cluster, only the first unknown letter: the rest may be its value. */
function writtenName(command: Command, word: string): string {
  const { longs, shorts } = spellingsOf(command);
  const written = withoutValue(word);
  const cluster = /^-[^-]/.test(plainDashes(word)) && word[0] === '-';
  if (!cluster || longs.has(bareName(word))) return written;
  return `-${[...word.slice(1)].find((letter) => !shorts.has(letter)) ?? ''}`;
}

async function advice(command: Command, word: string, written: string): Promise<string[]> {
  const name = bareName(word);
  const exact = visibleSpelling(command, name);
  const near = exact ?? nearestOption(command, name);
  const guess = near ? [`Did you mean "${near}"?`] : [];
  if (plainDashes(written) !== written) return [RETYPE_DASH, ...guess];
  if (exact === written) return [`Give the name and the value as two words, or as ${exact}=VALUE`];
  if (exact) return guess;

  const owners = await ownersOf(command, written);
  if (owners.length > 0) return [`It is an option of ${owners.join(' and ')}.`];
  const asOption = command.parent ? [] : builtinCommands(command);
  if (asOption.includes(written)) return [`Put it first: ${command.fullName} ${written}`];
  const outer = spellingsOf(command).longs.get(name.replace(/\..*/s, ''))?.slot;
  if (outer?.holds === 'entries' && !outer.hidden) return [`Write --${outer.long} KEY=VALUE`];
  if (near) return guess;
  const builtin = nearest(name, asOption.map(bareName));
  if (builtin) return [`Did you mean "--${builtin}"?`];
  if (command.positionals.length === 0) return [];
  return ['To give an argument that starts with a dash, put "--" before it.'];
}

/** The option of exactly this name, with the dashes that it needs. */
function visibleSpelling(command: Command, name: string): string | undefined {
  const { longs, shorts } = spellingsOf(command);
  if (longs.get(name)?.slot.hidden === false) return `--${name}`;
  return shorts.get(name)?.slot.hidden === false ? `-${name}` : undefined;
}

function nearestOption(command: Command, name: string): string | undefined {
  if (name.length === 1) {
    const otherCase = name === name.toLowerCase() ? name.toUpperCase() : name.toLowerCase();
    return visibleSpelling(command, otherCase);
  }
  const visible = [...spellingsOf(command).longs].filter(([, { slot }]) => !slot.hidden);
  // A negation is offered only for a slip of one, since it means the opposite.
  const names = visible.flatMap(([one, { negated }]) =>
    negated && one.startsWith('no-') && !name.startsWith('no') ? [] : one,
  );
  const near = nearest(name, names) ?? names.find((one) => name.startsWith(`${one}.`));
  // The key as it is written works too, but the name to learn is the one that help shows.
  const slot = spellingsOf(command).longs.get(near ?? '')?.slot;
  return near && `--${slot && near === slot.path.join('.') ? slot.long : near}`;
}

function builtinCommands(root: Command): string[] {
  return root
    .children()
    .flatMap(({ name, asOption, config }) => (asOption && !config.hidden ? `--${name}` : []));
}

/** The commands above this one, and right below it, that have the option. */
async function ownersOf(command: Command, written: string): Promise<string[]> {
  const relatives: (Command | undefined)[] = [];
  for (let above = command.parent; above; above = above.parent) relatives.push(above);
  const below = command.children().filter(({ builtin, config }) => !builtin && !config.hidden);
  for (const { name } of below.slice(0, MOST_SEARCHED)) {
    // A subcommand that fails to load must not replace the user's mistake with its own.
    relatives.push(await command.child(name).catch(() => undefined));
  }
  return relatives
    .flatMap((one) =>
      one && visibleSpelling(one, bareName(written)) === written ? quote(one.fullName) : [],
    )
    .slice(0, 3);
}
