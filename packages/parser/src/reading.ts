import type { Command, Option, Positional, Problem } from '@polyverb/contracts';
import { bracketList } from './bracket-list.ts';
import {
  meantAsOption,
  resemblesOption,
  type Use,
  usesIn,
  wantsValue,
  wordsTaken,
} from './option-word.ts';
import { shares } from './positionals.ts';
import type { Route } from './route.ts';
import { type Slot, type Spellings, spellingsOf } from './spellings.ts';
import { Values } from './values.ts';

/** More mistakes than this in one request help nobody, and each costs a search for a near match. */
export const MOST_REPORTED = 10;

/** Something wrong with an option, not yet put into words. */
export type Slip =
  | { readonly kind: 'unknown'; readonly word: string }
  | { readonly kind: 'early' | 'negated value'; readonly use: Use }
  | { readonly kind: 'no value'; readonly use: Use; readonly next: string | undefined };

/** A value that a built-in option cannot take. */
export interface BadValue {
  readonly option: Option;
  readonly value: unknown;
  readonly problem: Problem;
}

/** A positional word, with its place in argv and the option that stands right before it. */
export interface Word {
  readonly text: string;
  readonly at: number;
  readonly after: Use | undefined;
}

/** An option, with its word's place in argv and the number of later words that it took. */
export interface Mention {
  readonly use: Use;
  readonly at: number;
  readonly taken: number;
}

/** One pass over a line, which sorts its words by the options of the command that it is for. */
export class Reading {
  readonly values: Values = new Values();
  readonly slips: Slip[] = [];
  readonly words: Word[] = [];
  readonly mentions: Mention[] = [];
  /** The place of the `--` that ended the options, if one did. */
  dashes: number | undefined;
  /** The words that no positional took. */
  readonly spare: readonly Word[];
  readonly command: Command;
  readonly #spellings: Spellings;
  readonly argv: readonly string[];
  readonly #route: Route;

  constructor(route: Route, argv: readonly string[]) {
    this.command = route.command;
    this.#spellings = spellingsOf(route.command);
    this.argv = argv;
    this.#route = route;
    this.#sort();
    this.spare = this.#place();
  }

  #sort(): void {
    const { argv } = this;
    const { names, unknown } = this.#route;
    const lastName = names.at(-1) ?? -1;
    const { afterDashes } = this.command.meta;
    const trailing = this.command.fields.find(({ name }) => name === afterDashes);
    let options = true;
    let after: Use | undefined;
    for (let at = 0; at < argv.length; at++) {
      const text = argv[at] as string;
      const uses = options ? usesIn(text, this.#spellings) : undefined;
      if (at <= lastName && names.includes(at)) {
        // A built-in command that is written as an option may have its first word attached.
        const equals = text.startsWith('--') ? text.indexOf('=') : -1;
        after = undefined;
        if (equals >= 0) this.words.push({ text: text.slice(equals + 1), at, after });
      } else if (uses) {
        const early = at < lastName && unknown.has(at);
        for (const use of uses) {
          if (early) this.slips.push({ kind: 'early', use });
          const taken = use === uses.at(-1) ? this.#take(use, at + 1) : 0;
          if (taken === 0) this.#apply(use, at + 1);
          this.mentions.push({ use, at, taken });
          at += taken;
          after = use;
        }
      } else if (trailing && text === '--') {
        this.dashes = at;
        const rest = argv.slice(at + 1);
        if (rest.length > 0) this.values.words(this.#spellings.slots.get(trailing) as Slot, rest);
        return;
      } else if (options && text === '--') {
        this.dashes = at;
        options = false;
        after = undefined;
      } else if (options && meantAsOption(text, this.#spellings)) {
        const passed = this.command.meta.passthrough === 'unknown' && this.words.length > 0;
        if (passed && !resemblesOption(text, this.#spellings)) this.words.push({ text, at, after });
        else this.slips.push({ kind: 'unknown', word: text });
        after = undefined;
      } else if (options && after && this.#continues(after)) {
        this.values.text(after.slot, text);
        if (after.slot.takes === 'none') after = undefined;
      } else {
        this.words.push({ text, at, after });
        if (this.command.meta.passthrough === true && at > lastName) options = false;
      }
    }
  }

  /** Hands an option the words from `at` on that are its values, and gives their number. */
  #take(use: Use, at: number): number {
    const { argv } = this;
    const nextName = this.#route.names.find((place) => place >= at);
    const taken = wordsTaken(use, argv, at, this.#spellings, nextName);
    for (let n = 0; n < taken; n++) this.values.text(use.slot, argv[at + n] as string);
    return taken;
  }

  /**
   * In `--tag=a b` the list ends with its word, and in `--data 1` a JSON value is a switch, unless
   * the next word could be nothing but theirs.
   */
  #continues({ slot, text, negated }: Use): boolean {
    const { positionals, hasChildren } = this.command;
    const json = slot.takes === 'none' && slot.holds === 'either' && !negated;
    if (!(text === undefined ? json : slot.variadic) || positionals.length > 0) return false;
    return !hasChildren && !this.#route.stray?.parents.some((parent) => parent.hasChildren);
  }

  /** An option that took no word. `at` is the place after it. */
  #apply(use: Use, at: number): void {
    const { slot, text, assigned, negated } = use;
    if (wantsValue(use) || (text === undefined && slot.field.accepts?.(!negated) === false)) {
      const next = this.#route.names.includes(at) ? undefined : this.argv[at];
      this.slips.push({ kind: 'no value', use, next });
    } else if (text === undefined) {
      this.values.flag(use);
    } else if (negated) {
      this.slips.push({ kind: 'negated value', use });
    } else {
      const listed = assigned && (slot.holds === 'list' || slot.holds === 'either');
      const items = listed && slot.field.bracketList !== false ? bracketList(text) : undefined;
      if (items) this.values.list(slot, items);
      else this.values.text(slot, text);
    }
  }

  /** Hands the words to the positionals that were not given by name, and returns the rest. */
  #place(): Word[] {
    const { words, values } = this;
    if (words.length === 0) return words;
    const { slots } = this.#spellings;
    const slotOf = ({ field }: Positional): Slot => slots.get(field) as Slot;
    const open = this.command.positionals.filter((one) => one.variadic || !values.has(slotOf(one)));
    const counts = shares(open, words.length);
    let used = 0;
    open.forEach((positional, place) => {
      const slot = slotOf(positional);
      const texts = words.slice(used, used + (counts[place] ?? 0)).map(({ text }) => text);
      used += texts.length;
      if (texts.length === 0) return;
      if (positional.variadic) values.words(slot, texts);
      else values.text(slot, texts[0] as string);
    });
    return words.slice(used);
  }
}
