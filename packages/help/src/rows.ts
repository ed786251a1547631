import type { ThemeRole } from '@polyverb/contracts';
import type { Json } from '@polyverb/lib-text';
import type { HelpCommand, HelpField, HelpPage } from './model/types.ts';

/** Text that a theme styles as one. */
export interface Span {
  readonly text: string;
  readonly role?: ThemeRole;
}

/** One entry of a list: what to type, what it does, and short facts such as `default: low`. */
export interface Row {
  readonly term: readonly Span[];
  readonly description?: string;
  readonly notes: readonly Span[];
}

/** A value as one would type it, in quotes where it could be misread without. */
export function literal(value: Json): string {
  return typeof value === 'string' && /^[^\s,"]+$/.test(value) ? value : JSON.stringify(value);
}

/** Says that something is deprecated, and what to use instead. */
export function deprecation(deprecated: true | string, word = 'deprecated'): string {
  return deprecated === true ? word : `${word}: ${deprecated}`;
}

function notesOf(
  facts: readonly (string | false | undefined)[],
  deprecated?: true | string,
): Span[] {
  const notes = facts.flatMap((text): Span[] => (text ? [{ text, role: 'meta' }] : []));
  if (deprecated) notes.push({ text: deprecation(deprecated), role: 'deprecated' });
  return notes;
}

const list = (name: string, items: readonly string[] = []): string | false =>
  items.length > 0 && `${name}: ${items.join(', ')}`;

/** The row of a subcommand. */
export function commandRow(command: HelpCommand): Row {
  return {
    term: [
      { text: [command.name, ...command.aliases].join(', '), role: 'command' },
      ...(command.positionals ?? []).map((label): Span => ({ text: ` ${label}`, role: 'arg' })),
    ],
    description: command.description,
    notes: notesOf([command.default && 'default'], command.deprecated),
  };
}

/** What follows an option's name: ` <file...>`, ` <name,...>`, ` [host]` or `[=<when>]`. */
function valueText(field: HelpField, placeholder: string): string {
  const { splitOn, variadic, optionalValue, takesNextWord } = field;
  const word = `${placeholder}${splitOn ?? ''}${splitOn || variadic ? '...' : ''}`;
  if (!optionalValue) return ` <${word}>`;
  if (placeholder === 'json' && !takesNextWord) return '=<json>';
  return takesNextWord ? ` [${word}]` : `[=<${word}>]`;
}

function termOf(field: HelpField, remote: boolean, full: boolean): Span[] {
  const { flags, negations = [], placeholder, optionalValue } = field;
  const term: Span[] = [{ text: flags?.join(', ') ?? field.label, role: 'arg' }];
  if (remote) {
    term.push({ text: `: ${placeholder}`, role: 'type' });
  } else if (flags && placeholder) {
    term.push({ text: valueText(field, placeholder), role: 'type' });
  } else if (field.takesNextWord && full) {
    term.push({ text: ' [true|false]', role: 'type' });
  }
  // Turning off what is off anyway is noise.
  const useful =
    field.customNegation ||
    field.default ||
    field.defaultText ||
    (optionalValue && placeholder !== 'json') ||
    (full && field.owner !== 'builtin');
  if (useful && negations.length > 0) {
    term.push({ text: ' / ' }, { text: negations.join(', '), role: 'arg' });
  }
  return term;
}

/** The row of a positional or an option. */
export function fieldRow(field: HelpField, page: HelpPage, full: boolean): Row {
  const { label, placeholder = 'string', default: value } = field;
  const remote = page.surface !== undefined;
  const positional = !remote && !field.flags;
  const partners = (rules: HelpPage['exclusive']): string[] =>
    [...new Set(rules.filter((rule) => rule.includes(label)).flat())].filter(
      (one) => one !== label,
    );
  const fallback = field.defaultText ?? (value === undefined ? '' : literal(value));
  const nothing = value === false || value === null || (value === 0 && !field.placeholder);
  const evident = !full && (nothing || fallback === '[]' || fallback === '{}');
  const facts = [
    positional &&
      !['string', 'choice', 'value'].includes(placeholder) &&
      !label.includes(placeholder) &&
      placeholder,
    !positional && field.required && 'required',
    !positional && field.repeatable && 'repeatable',
    list('choices', field.choices?.map(literal)),
    fallback && !evident && `default: ${fallback}`,
    list('env', field.env),
    field.stdin && 'or stdin',
    list('not with', partners(page.exclusive)),
    list('needs', partners(page.together)),
    list('required without', partners(page.atLeastOne ?? [])),
    list('implies', field.implies),
    list('examples', field.examples?.map(literal)),
  ];
  return {
    term: termOf(field, remote, full),
    description: field.description,
    notes: notesOf(facts, field.deprecated),
  };
}
