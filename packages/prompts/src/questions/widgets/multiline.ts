import type { TerminalKey } from '@polyverb/contracts';
import { lineAbove, lineBelow } from '@polyverb/lib-line';
import { TextInput } from './text-input.ts';
import type { Request } from './widget.ts';

/** A text in which Enter starts a line. */
export class Multiline extends TextInput {
  readonly hint: string = 'Enter twice or Ctrl+D ends it, Alt+Enter adds an empty line';
  #afterEnter = false;

  override press({ name, text }: TerminalKey): Request {
    const { buffer } = this;
    const atTheEnd = buffer.cursor === buffer.text.length;
    const twice = this.#afterEnter && name === 'enter' && atTheEnd;
    this.#afterEnter = name === 'enter' && !twice;
    if (buffer.text === '' && name === 'ctrl+d') return 'cancel';
    if (twice) this.edit({ name: 'backspace' });
    if (twice || name === 'ctrl+d' || (buffer.text === '' && name === 'enter')) {
      this.#afterEnter = false;
      return 'submit';
    }
    if (name === 'up') this.buffer = { ...buffer, cursor: lineAbove(buffer) };
    else if (name === 'down') this.buffer = { ...buffer, cursor: lineBelow(buffer) };
    else this.edit({ name, text: name.endsWith('enter') ? '\n' : name === 'tab' ? '\t' : text });
    return undefined;
  }
}
