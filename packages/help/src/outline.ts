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
  readonly header?: string;
  readonly footer?: string;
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

const commandSection = (title: string, listed: HelpPage['commands']): Section => ({
  title,
  kind: 'commands',
  rows: listed.map(commandRow),
});

/** The lists of what a command takes. `whose` ends the headings of a command other than the page's. */
function inputSections(page: HelpPage, full: boolean, whose = ''): Section[] {
  const fields = (title: string, listed: readonly HelpField[]): Section => ({
    title: whose ? title.replace(/:$/, '') + whose : title,
    kind: 'fields',
    rows: listed.map((field) => fieldRow(field, page, full)),
  });
  const options = (owner: HelpField['owner'], plain: string): Section[] => {
    const owned = page.options.filter((option) => option.owner === owner);
    return byHeading(owned, plain, ({ group }) => group).map((group) => fields(...group));
  };
  return [
    fields('Arguments', page.positionals),
    ...options('command', page.surface ? 'Input' : 'Options'),
    ...page.variants.map(({ within = [], description, options, ...own }) => ({
      ...fields(
        `With ${[...within, own].map((one) => `${one.discriminator} ${literal(one.value)}`).join(' ')}`,
        options,
      ),
      description: description ?? (options.length > 0 ? undefined : 'No further options'),
    })),
    ...options('global', page.surface ? 'Global input' : 'Global options'),
  ];
}

function sectionsOf(page: HelpPage, full: boolean, first: boolean): Section[] {
  // The standard built-ins are only named. Those of an extension are explained once, at the root.
  const explained = ({ standard }: { standard?: true }): boolean =>
    !full && !page.path && !standard;
  const listed = page.commands.filter((command) => !command.builtin || explained(command));
  const builtinCommands = page.commands.filter((command) => !listed.includes(command));
  const builtinOptions = page.options.filter(
    (option) => first && option.owner === 'builtin' && !explained(option),
  );
  const options = page.options.map(
    (option): HelpField =>
      option.owner === 'builtin' && explained(option) ? { ...option, owner: 'global' } : option,
  );
  // In full detail, the default command's own page follows.
  const fallback = full ? undefined : page.defaultCommand;
  const sections: Section[] = [
    ...byHeading(listed, 'Commands', ({ group }) => group).map((group) => commandSection(...group)),
    ...(fallback ? inputSections({ ...page, ...fallback }, full, ` of ${fallback.name}`) : []),
    ...inputSections({ ...page, options }, full),
    {
      ...commandSection('Built-in commands', builtinCommands),
      kind: full ? 'commands' : 'compact',
    },
    {
      title: 'Built-in options',
      kind: full ? 'fields' : 'compact',
      rows: builtinOptions.map((option) => fieldRow(option, page, full)),
    },
  ];
  return sections.filter(({ rows, description }) => rows.length > 0 || description);
}

/** A banner's first line keeps its indent. */
const withoutBlankEnds = (text?: string): string | undefined =>
  text?.replace(/^\s*\n/, '').trimEnd();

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
    header: withoutBlankEnds(page.header),
    footer: withoutBlankEnds(page.footer),
    warning: deprecated && deprecation(deprecated, 'Deprecated'),
    sections: sectionsOf(page, full, first),
    hint: leadsOn ? `Run "${name} <command> --help" for more on a command.` : undefined,
  };
  return [outline, ...(page.pages ?? []).flatMap((below) => outlinesOf(below, detail, false))];
}
