import { readdirSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { resolve, sep } from 'node:path';
import type {
  Question,
  Runtime,
  TerminalFrame,
  TerminalKey,
  TerminalSize,
} from '@polyverb/contracts';
import { atEnd, sharedStart } from '@polyverb/lib-line';
import { printableLine } from '@polyverb/lib-text';
import type { Pen } from '../pen.ts';
import { List } from './list.ts';
import { TextInput } from './text-input.ts';
import type { Request } from './widget.ts';

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** The names in a folder, with a slash after those of folders. One that cannot be read has none. */
function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .map((entry) => {
        const linked = entry.isSymbolicLink() && isFolder(resolve(folder, entry.name));
        return entry.isDirectory() || linked ? `${entry.name}/` : entry.name;
      })
      .sort();
  } catch {
    return [];
  }
}

/** A path, with the files that it could go on to below it. It need not exist. */
export class PathInput extends TextInput {
  readonly hint: string = 'Tab completes, arrows choose';
  readonly #runtime: Runtime;
  readonly #list = new List<string>();
  /** What was typed up to the last slash. */
  #folder = '';

  constructor(question: Question, runtime: Runtime) {
    super(question);
    this.#runtime = runtime;
    this.#look();
  }

  override get answer(): string {
    return this.#expanded(this.buffer.text);
  }

  override press(key: TerminalKey): Request {
    const list = this.#list;
    if (key.name === 'up' || key.name === 'down') {
      list.step(key.name === 'up' ? -1 : 1);
      if (list.current) this.buffer = atEnd(this.#folder + list.current);
      return undefined;
    }
    const completion = key.name === 'tab' && (list.current ?? sharedStart(list.items));
    if (completion) this.buffer = atEnd(this.#folder + completion);
    const request = key.name === 'tab' ? undefined : super.press(key);
    this.#look();
    return request;
  }

  override draw(room: TerminalSize, pen: Pen): TerminalFrame {
    const { lines, cursor } = super.draw(room, pen);
    const rest = { ...room, rows: Math.min(room.rows - lines.length, 8) };
    const names = this.#list.draw(rest, pen, (name, current) =>
      current
        ? pen.style(`${pen.mark('pointer')} ${printableLine(name)}`, 'cyan')
        : pen.style(`  ${printableLine(name)}`, 'dim'),
    );
    return { lines: [...lines, ...names], cursor };
  }

  /** No shell stands between the person and the program to do this. */
  #expanded(path: string): string {
    return path.replace(/^~(?=\/|$)/, () => this.#runtime.env.HOME ?? homedir());
  }

  #look(): void {
    const { text } = this.buffer;
    this.#folder = text.slice(0, Math.max(text.lastIndexOf('/'), text.lastIndexOf(sep)) + 1);
    const start = text.slice(this.#folder.length);
    const names = namesIn(resolve(this.#runtime.cwd ?? '', this.#expanded(this.#folder)));
    this.#list.fill(
      names.filter((name) => (start ? name.startsWith(start) : name[0] !== '.')),
      -1,
    );
  }
}
