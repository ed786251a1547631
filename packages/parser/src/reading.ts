import type { Command, Option, Positional, Problem } from '@polyverb/contracts';
import { bracketList } from './bracket-list.ts';
import {
  canBeValue,
  meantAsOption,
  resemblesOption,
  type Use,
  usesIn,
  wantsValue,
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

/** One pass over a line, which sorts its words by the options of the command that it is for. */
export class Reading {
  readonly values: Values = new Values();
  readonly slips: Slip[] = [];
  readonly words: Word[] = [];
  /** The words that no positional took. */
  readonly spare: readonly Word[];
  readonly command: Command;
  readonly #spellings: Spellings;
  readonly #argv: readonly string[];
  readonly #route: Route;

  constructor(route: Route, argv: readonly string[]) {
    this.command = route.command;
    this.#spellings = spellingsOf(route.command);
    this.#argv = argv;
    this.#route = route;
    this.#sort();
    this.spare = this.#place();
  }

  #sort(): void {
    const argv = this.#argv;
    const { names, unknown } = this.#route;
    const lastName = names.at(-1) ?? -1;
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
          if (wantsValue(use)) at += this.#takeValue(use, at + 1);
          else this.#apply(use);
          after = use;
        }
      } else if (options && text === '--') {
        options = false;
        after = undefined;
      } else if (options && meantAsOption(text, this.#spellings)) {
        const passed = this.command.meta.passthrough === 'unknown' && this.words.length > 0;
        if (passed && !resemblesOption(text, this.#spellings)) this.words.push({ text, at, after });
        else this.slips.push({ kind: 'unknown', word: text });
        after = undefined;
      } else {
        this.words.push({ text, at, after });
        if (this.command.meta.passthrough === true && at > lastName) options = false;
      }
    }
  }

  /** Gives the number of words that it took. */
  #takeValue(use: Use, at: number): number {
    const next = this.#route.names.includes(at) ? undefined : this.#argv[at];
    if (canBeValue(next, this.#spellings)) {
      this.values.text(use.slot, next);
      return 1;
    }
    this.slips.push({ kind: 'no value', use, next });
    return 0;
  }

  #apply(use: Use): void {
    const { slot, text, assigned, negated } = use;
    if (text === undefined) {
      this.values.flag(use);
    } else if (negated) {
      this.slips.push({ kind: 'negated value', use });
    } else {
      const listed = assigned && (slot.holds === 'list' || slot.holds === 'either');
      const items = listed ? bracketList(text) : undefined;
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
      if (positional.variadic && slot.holds !== 'one') values.list(slot, texts);
      else values.text(slot, texts.join(' '));
    });
    return words.slice(used);
  }
}
