import type { HelpOptions } from '@polyverb/contracts';
import type { HelpExample, HelpField, HelpPage } from './model/types.ts';
import { commandRow, deprecation, fieldRow, literal, type Row } from './rows.ts';

/** A list under a heading. */
export interface Section {
  readonly title: string;
  readonly description?: string;
  /** Lists of one kind line up with each other. A `compact` one shows only its terms. */
  readonly kind: 'commands' | 'fields' | 'compact';
  readonly rows: readonly Row[];
}

/** A page in the words and the order in which it is read. A format adds only its own markup. */
export interface Outline {
  readonly name: string;
  readonly title?: string;
  readonly description?: string;
  readonly warning?: string;
  readonly usage: readonly string[];
  readonly aliases: readonly string[];
  readonly sections: readonly Section[];
  readonly examples: readonly HelpExample[];
  /** Where to read on. */
  readonly hint?: string;
}

/** Items by heading: the plain ones, then each group as it first appears. */
function byHeading<Item>(
  items: readonly Item[],
  plain: string,
  headingOf: (item: Item) => string | undefined,
): [string, Item[]][] {
  const groups = new Map<string, Item[]>([[plain, []]]);
  for (const item of items) {
    const heading = headingOf(item) || plain;
    if (!groups.get(heading)?.push(item)) groups.set(heading, [item]);
  }
  return [...groups];
}

function sectionsOf(page: HelpPage, full: boolean, first: boolean): Section[] {
  const commands = (title: string, listed: HelpPage['commands']): Section => ({
    title,
    kind: 'commands',
    rows: listed.map(commandRow),
  });
  const fields = (title: string, listed: readonly HelpField[]): Section => ({
    title,
    kind: 'fields',
    rows: listed.map((field) => fieldRow(field, page, full)),
  });
  const options = (owner: HelpField['owner'], plain: string): Section[] => {
    const owned = page.options.filter((option) => option.owner === owner);
    return byHeading(owned, plain, ({ group }) => group).map((group) => fields(...group));
  };
  const own = page.commands.filter(({ builtin }) => !builtin);
  const builtinOptions = page.options.filter(({ owner }) => first && owner === 'builtin');
  const variants = page.variants.map(({ discriminator, value, description, options }) => ({
    ...fields(`With ${discriminator} ${literal(value)}`, options),
    description: description ?? (options.length > 0 ? undefined : 'No further options'),
  }));
  const sections: Section[] = [
    ...byHeading(own, 'Commands', ({ group }) => group).map((group) => commands(...group)),
    commands(
      'Built-in commands',
      page.commands.filter(({ builtin }) => builtin),
    ),
    fields('Arguments', page.positionals),
    ...options('command', page.surface ? 'Input' : 'Options'),
    ...variants,
    ...options('global', page.surface ? 'Global input' : 'Global options'),
    // They are the same everywhere, so only the root explains them.
    {
      ...fields('Built-in options', builtinOptions),
      kind: page.path && !full ? 'compact' : 'fields',
    },
  ];
  return sections.filter(({ rows, description }) => rows.length > 0 || description);
}

/** The outline of a page, and after it those of the pages below it. */
export function outlinesOf(page: HelpPage, detail: HelpOptions['detail'], first = true): Outline[] {
  const { name, title, description, deprecated, usage, aliases, examples } = page;
  if (detail === 'minimal') return [{ name, usage, aliases: [], sections: [], examples: [] }];
  const full = detail === 'full';
  const leadsOn =
    !full &&
    page.commands.some(({ builtin }) => !builtin) &&
    page.options.some(({ owner, name }) => owner === 'builtin' && name === 'help');
  const outline: Outline = {
    ...{ name, title, description, usage, aliases, examples },
    warning: deprecated && deprecation(deprecated, 'Deprecated'),
    sections: sectionsOf(page, full, first),
    hint: leadsOn ? `Run "${name} <command> --help" for more on a command.` : undefined,
  };
  return [outline, ...(page.pages ?? []).flatMap((below) => outlinesOf(below, detail, false))];
}
