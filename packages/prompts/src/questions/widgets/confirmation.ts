import type { Question, TerminalFrame, TerminalKey, TerminalSize } from '@polyverb/contracts';
import { atEnd, cut, TextEditor } from '@polyverb/lib-line';
import type { Pen } from '../pen.ts';
import { stepOf } from './list.ts';
import { type Request, requestOf, type Widget } from './widget.ts';

/** What a typed word says. One that only has a y in it says nothing. */
function meaningOf(word: string): boolean | undefined {
  return /^(y|ye|yes)$/i.test(word) ? true : /^(n|no)$/i.test(word) ? false : undefined;
}

/** Yes or no, typed or chosen with the arrows. It waits for Enter, so no letter reaches the shell. */
export class Confirmation extends TextEditor implements Widget {
  #chosen: boolean;

  constructor(question: Question) {
    super();
    this.#chosen = question.default === true;
  }

  get answer(): boolean | undefined {
    const word = this.buffer.text.trim();
    return word ? meaningOf(word) : this.#chosen;
  }

  get summary(): string {
    return this.answer ? 'Yes' : 'No';
  }

  get objection(): string | undefined {
    return this.answer === undefined ? 'must be y or n' : undefined;
  }

  get hint(): string | undefined {
    return this.buffer.text && this.answer !== undefined ? 'Press Enter' : undefined;
  }

  refused(): void {
    this.buffer = atEnd('');
  }

  press(key: TerminalKey): Request {
    if (stepOf(key.name)) {
      this.#chosen = !(this.answer ?? this.#chosen);
      this.buffer = atEnd('');
    } else {
      this.edit(key);
    }
    return requestOf(key);
  }

  draw({ columns }: TerminalSize, pen: Pen): TerminalFrame {
    const side = (value: boolean, label: string): string =>
      this.answer === value
        ? `${pen.style(pen.mark('chosen'), 'green')} ${label}`
        : pen.style(`${pen.mark('notChosen')} ${label}`, 'dim');
    const sides = `${side(true, 'Yes')} ${pen.style('/', 'dim')} ${side(false, 'No')}`;
    return { lines: [cut(`${sides}  ${this.buffer.text}`.trimEnd(), columns, true)] };
  }
}
