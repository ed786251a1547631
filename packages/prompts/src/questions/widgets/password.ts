import type { Question } from '@polyverb/contracts';
import { atEnd, graphemes } from '@polyverb/lib-line';
import { TextInput } from './text-input.ts';

/** A text of which only the length is shown. */
export class Password extends TextInput {
  constructor(question: Question) {
    super({ ...question, default: undefined });
  }

  /** What cannot be read cannot be mended. */
  refused(): void {
    this.buffer = atEnd('');
  }

  protected override display(text: string): string {
    return '▪'.repeat(graphemes(text).length);
  }
}
