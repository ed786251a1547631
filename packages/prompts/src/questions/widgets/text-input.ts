import type { Question, TerminalFrame, TerminalKey, TerminalSize } from '@polyverb/contracts';
import { shown, TextEditor, wrap } from '@polyverb/lib-line';
import { asTyped } from '../choices.ts';
import type { Pen } from '../pen.ts';
import { type Request, requestOf, type Widget } from './widget.ts';

/** One line is often copied with its line break. A text of several lines stays whole. */
export function withoutLoneBreak(pasted: string): string {
  return /^([^\n]*)\n*$/.exec(pasted)?.[1] ?? pasted;
}

/** A text, with its default shown dimly until something is typed. */
export class TextInput extends TextEditor implements Widget {
  protected offered: string;

  constructor(question: Question) {
    super();
    this.offered = question.default === undefined ? '' : asTyped(question.default);
  }

  get answer(): string {
    return this.buffer.text;
  }

  get summary(): string {
    return this.display(this.buffer.text) || this.offered;
  }

  press(key: TerminalKey): Request {
    if (key.name === 'enter' || (key.name === 'ctrl+d' && !this.buffer.text)) return requestOf(key);
    this.edit({ name: key.name, text: key.text && withoutLoneBreak(key.text) });
    return undefined;
  }

  draw({ columns }: TerminalSize, pen: Pen): TerminalFrame {
    const { text, cursor: at } = this.buffer;
    const spans = [
      { text: this.display(text.slice(0, at)) },
      { text: this.display(text.slice(at)), cursor: true },
      { text: text ? '' : this.offered, paint: (offer: string) => pen.style(offer, 'dim') },
    ];
    const { rows, cursor } = wrap(spans, columns);
    return { lines: rows, cursor };
  }

  protected display(text: string): string {
    return shown(text);
  }
}
