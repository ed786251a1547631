import { ConfigError } from '@polyverb/contracts';
import type { DataFile, DataPath } from '@polyverb/lib-files';
import { pathText } from '../templates/template.ts';

/** Finding a line, or the nearest name, takes a pass over the file, so only so many get one. */
const MOST_SHOWN = 20;

/** Collects what is wrong with one routine, to report all of it at once. */
export class Problems {
  readonly source: DataFile;
  /** Each problem, with its place and its advice. */
  readonly texts: string[] = [];
  readonly #details: object[] = [];
  #count = 0;

  constructor(source: DataFile) {
    this.source = source;
  }

  /** `message` follows the place's name, as in `steps[0].cmd is missing`. */
  add(path: DataPath, message: string, advice?: () => readonly string[]): void {
    if (++this.#count > MOST_SHOWN) return;
    const { file } = this.source;
    const position = this.source.position(path);
    const place = position ? `${file}:${position.line}:${position.column}` : file;
    const sentence = `${pathText(path) || 'the routine'} ${message}`;
    const suggestions = advice?.() ?? [];
    this.texts.push([`${place}: ${sentence}`, ...suggestions].join('\n  '));
    this.#details.push({ ...position, path, message: sentence, suggestions });
  }

  throwIfAny(): void {
    if (this.#count === 0) return;
    const more = this.#count > MOST_SHOWN ? [`… and ${this.#count - MOST_SHOWN} more`] : [];
    throw new ConfigError([...this.texts, ...more].join('\n'), {
      code: 'invalid_routine',
      details: { file: this.source.file, problems: this.#details },
    });
  }
}
