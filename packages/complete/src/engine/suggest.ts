import { type Command, RoutingError } from '@polyverb/contracts';
import { printableLine } from '@polyverb/lib-text';
import { commandChoices, commandsAsOptions, groupsAt } from './commands.ts';
import { Given } from './given.ts';
import { type Choice, NOTHING, type Offer } from './offer.ts';
import { optionChoices } from './options.ts';
import { nextPositionals } from './positionals.ts';
import { takerOf } from './taker.ts';
import { type Opening, openingIn, type Target, targetsOf } from './targets.ts';
import { valueChoices } from './values.ts';

/** What can become of a word that follows these others. After any failure, nothing. */
export async function suggest(
  root: Command,
  words: readonly string[],
  word: string,
): Promise<Offer> {
  const work = (): Promise<Offer> => offerFor(root, words, word);
  const ignore = (): void => {};
  try {
    // What a lazy module or a `complete` function logs would land in the middle of the line.
    const offer = await (root.services.host?.capture({ log: ignore, error: ignore }, work) ??
      work());
    return { ...offer, choices: tidy(offer.choices) };
  } catch {
    return NOTHING;
  }
}

async function offerFor(root: Command, words: readonly string[], word: string): Promise<Offer> {
  const parsed = await root.service('parser').parse(root, words);
  const { command } = parsed;
  if (parsed.error instanceof RoutingError) return NOTHING;
  const relayed = await command.services.relay?.follow(parsed);
  if (relayed) return offerFor(relayed.root, relayed.words, word);
  const given = new Given(parsed);
  const optionsEnded =
    words.includes('--') ||
    (command.meta.passthrough === true &&
      command.positionals.some(({ field }) => given.text([field.name]) !== undefined));
  const targets = optionsEnded ? [] : targetsOf(command, given);

  const opening = openingFor(words.at(-1) ?? '', word, targets);
  if (opening) return valueOffer(opening, word, given);
  const taker =
    optionsEnded || !word.startsWith('-')
      ? await takerOf(command, words, targetsOf(command, given))
      : undefined;
  if (taker) return valueOffer({ target: taker, prefix: '' }, word, given);

  const whole = { prefix: '', typed: word };
  const groups = optionsEnded ? [] : groupsAt(command, words, given);
  const options = (): Choice[] => [
    ...optionChoices(targets, command, given, word),
    ...groups.flatMap((group) => commandsAsOptions(group, word)),
  ];
  if (!optionsEnded && word.startsWith('-')) {
    const choices = options();
    if (choices.length > 0 || !/^-[\d.]/.test(word)) return { ...whole, choices };
  }

  const choices = [
    ...groups.flatMap((group) => commandChoices(group, word)),
    ...truthChoices(words.at(-1) ?? '', word, targets),
  ];
  const next = await nextPositionals(command, words);
  if (!next) {
    const onlyOptionsLeft = word === '' && !groups.some(({ hasChildren }) => hasChildren);
    return { ...whole, choices: onlyOptionsLeft ? [...choices, ...options()] : choices };
  }
  let offer: Offer = { ...whole, choices };
  for (const field of next.fields) {
    const more = await valueChoices(next.given.narrow(field), [field.name], next.given, word);
    const paths = offer.paths === 'file' ? 'file' : (more.paths ?? offer.paths);
    offer = { ...whole, choices: [...offer.choices, ...more.choices], paths };
  }
  return offer;
}

/** The values of an option. With `splitOn`, only the last item in the word is completed. */
async function valueOffer({ target, prefix }: Opening, word: string, given: Given): Promise<Offer> {
  const { field, path } = target;
  const value = word.slice(prefix.length);
  const items = field.splitOn ? value.split(field.splitOn) : [value];
  const typed = items.pop() ?? '';
  const { choices, paths } = await valueChoices(field, path, given, typed);
  const fresh = choices.filter((choice) => !items.includes(choice.value));
  return { prefix: word.slice(0, word.length - typed.length), typed, choices: fresh, paths };
}

/** `true` and `false` after a plain boolean that takes them, once one of them is begun. */
function truthChoices(previous: string, word: string, targets: readonly Target[]): Choice[] {
  const { field } = targets.find((one) => [...one.longs, ...one.shorts].includes(previous)) ?? {};
  if (word === '' || !field?.optionalValue || field.type !== 'boolean') return [];
  return ['true', 'false'].filter((value) => value.startsWith(word)).map((value) => ({ value }));
}

/** The option whose value is being typed: after it, or in the same word. */
function openingFor(
  previous: string,
  word: string,
  targets: readonly Target[],
): Opening | undefined {
  const awaitsValue = (text: string, { prefix }: Opening): boolean =>
    prefix === text && !text.endsWith('=');
  const before = openingIn(previous, targets);
  if (before && awaitsValue(previous, before)) return { ...before, prefix: '' };
  const within = openingIn(word, targets);
  return within && !awaitsValue(word, within) ? within : undefined;
}

/** The controls that a terminal obeys, and that the shells' quoting leaves as they are. */
const UNQUOTABLE = /[\u0080-\u009f\u202a-\u202e\u2066-\u2069]/;

/** Each value once, if a command line can hold it, with one printable line to describe it. */
function tidy(choices: readonly Choice[]): Choice[] {
  const unique = new Map<string, Choice>();
  for (const choice of choices) {
    const { value } = choice;
    if (value === '' || value.includes('\0') || UNQUOTABLE.test(value) || unique.has(value))
      continue;
    const [paragraph = ''] = String(choice.description ?? '')
      .trim()
      .split(/\n\s*\n/, 1);
    const description = printableLine(paragraph.replace(/\s+/g, ' ')) || undefined;
    unique.set(value, { ...choice, description });
  }
  return [...unique.values()];
}
