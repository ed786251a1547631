import type { LineCompletion } from '@polyverb/contracts';
import { atEnd, type Key, left, MOVES, SYNONYMS, TextEditor } from '@polyverb/lib-line';
import { extended, filledIn, type Menu, stepped } from './menu.ts';
import { type Search, searched } from './search.ts';

/** What a key asks of whoever holds the terminal. */
export type Request = 'submit' | 'discard' | 'leave' | 'complete' | 'clear';

const REQUESTS: Readonly<Record<string, Request>> = {
  enter: 'submit',
  tab: 'complete',
  'ctrl+l': 'clear',
};

/** The state of one line while it is being typed. It draws nothing and waits for nothing. */
export class Editor extends TextEditor {
  menu: Menu | undefined;
  search: Search | undefined;
  /** Whether the last key was Ctrl+C on an empty line. */
  leaving = false;
  readonly #history: readonly string[];
  readonly #goesOn: (text: string) => boolean;
  /** While the arrows go through history: what was typed, then the entries that start with it. */
  #trail: { readonly lines: readonly string[]; at: number } | undefined;

  constructor(history: readonly string[], goesOn: (text: string) => boolean) {
    super();
    this.#history = history;
    this.#goesOn = goesOn;
  }

  /** Whether Enter has begun another line, where it would have submitted. */
  get continued(): boolean {
    const { text } = this.buffer;
    return text.includes('\n') && this.#goesOn(text.replace(/\n$/, ''));
  }

  /** The rest of the newest entry that starts with what was typed. */
  get suggestion(): string {
    const { text, cursor } = this.buffer;
    if (text === '' || cursor < text.length || this.menu || this.search || this.#trail) return '';
    return this.#history.findLast((entry) => entry.startsWith(text))?.slice(text.length) ?? '';
  }

  press(pressed: Key): Request | undefined {
    const name = SYNONYMS[pressed.name] ?? pressed.name;
    const key = { name, text: pressed.text?.replace(/\n+$/, '') };
    if (name === 'hangup') return 'leave';
    const warned = this.leaving;
    this.leaving = false;
    if (this.search && this.#inSearch(this.search, key)) return undefined;
    if (this.menu && this.#inMenu(this.menu, name)) return undefined;
    if (name === 'up' || name === 'down') return void this.#browse(name === 'up' ? 1 : -1);

    const { suggestion } = this;
    const empty = this.buffer.text === '';
    this.#trail = undefined;
    if (name === 'ctrl+d' && empty) return 'leave';
    if (name === 'ctrl+c') {
      this.leaving = empty;
      return empty ? (warned ? 'leave' : undefined) : 'discard';
    }
    if (name === 'enter' && this.#goesOn(this.buffer.text)) {
      this.buffer = atEnd(`${this.buffer.text}\n`);
      return undefined;
    }
    this.#edit(key, suggestion);
    return REQUESTS[name];
  }

  /** Takes the answer to a `complete` request. */
  offer(completion: LineCompletion): void {
    const { length } = completion.candidates;
    const menu = { base: this.buffer, completion, selected: undefined };
    if (length === 1) this.buffer = filledIn(menu, completion.candidates[0]?.insert ?? '');
    if (length < 2) return;
    this.buffer = extended(menu);
    this.menu = menu;
  }

  #edit(key: Key, suggestion: string): void {
    const { buffer } = this;
    const move = MOVES[key.name];
    if (key.name === 'ctrl+r') this.search = searched([], '', 0);
    else if (!move || !suggestion) this.edit(key);
    else {
      // A move past the end goes into the suggestion, and takes it that far.
      const whole = { ...buffer, text: buffer.text + suggestion };
      const cursor = key.name === 'right' ? whole.text.length : move(whole);
      this.buffer = { text: whole.text.slice(0, Math.max(cursor, buffer.text.length)), cursor };
    }
  }

  #browse(by: 1 | -1): void {
    const { text } = this.buffer;
    const matches = (): string[] => this.#history.filter((one) => one.startsWith(text)).reverse();
    this.#trail ??= { lines: [...new Set([text, ...matches()])], at: 0 };
    const line = this.#trail.lines[this.#trail.at + by];
    if (line === undefined) return;
    this.#trail.at += by;
    this.buffer = atEnd(line);
  }

  /** Tells whether the menu used up the key. Any other key closes it. */
  #inMenu(menu: Menu, name: string): boolean {
    const forward = name === 'tab' || name === 'down';
    this.menu = undefined;
    if (forward || name === 'shift+tab' || name === 'up') {
      this.menu = stepped(menu, forward ? 1 : -1);
      const candidate = menu.completion.candidates[this.menu.selected ?? 0];
      this.buffer = filledIn(menu, candidate?.insert ?? '');
      return true;
    }
    if (name === 'escape' || name === 'ctrl+c') {
      this.buffer = menu.base;
      return true;
    }
    return name === 'enter' && menu.selected !== undefined;
  }

  /** Tells whether the search used up the key. Any other key acts on the match. */
  #inSearch(search: Search, { name, text }: Key): boolean {
    const { query, skipped, match } = search;
    const go = (next: string, skip = 0): true => {
      this.search = searched(this.#history, next, skip, search);
      return true;
    };
    if (text !== undefined) return go(query + text);
    if (name === 'backspace') return go(query.slice(0, left(atEnd(query))));
    if (name === 'ctrl+r' || name === 'up') return go(query, match === undefined ? 0 : skipped + 1);
    if (name === 'ctrl+s' || name === 'down') return go(query, skipped - 1);
    this.search = undefined;
    if (name === 'escape' || name === 'ctrl+c') return true;
    // Enter must not run a line that the query no longer matches.
    if (match !== undefined) this.buffer = atEnd(match);
    return name === 'tab' || (name === 'enter' && search.failing);
  }
}
