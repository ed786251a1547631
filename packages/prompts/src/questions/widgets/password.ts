import type { Question, Runtime } from '@polyverb/contracts';
import { atEnd, graphemes } from '@polyverb/lib-line';
import { penFor } from '../pen.ts';
import { TextInput } from './text-input.ts';

/** A text of which only the length is shown. */
export class Password extends TextInput {
  readonly #dot: string;

  constructor(question: Question, runtime: Runtime) {
    super({ ...question, default: undefined });
    this.#dot = penFor(runtime).mark('hidden');
  }

  /** What cannot be read cannot be mended. */
  refused(): void {
    this.buffer = atEnd('');
  }

  protected override display(text: string): string {
    return this.#dot.repeat(graphemes(text).length);
  }
}
