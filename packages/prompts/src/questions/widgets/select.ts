import type { Question, TerminalFrame, TerminalKey, TerminalSize } from '@polyverb/contracts';
import { type Offer, offersOf } from '../choices.ts';
import type { Pen } from '../pen.ts';
import { List, offerRow, stepOf } from './list.ts';
import { TextInput } from './text-input.ts';
import { type Request, requestOf, type Widget } from './widget.ts';

/** With more choices than these, typing filters them. */
const FEW = 10;

/** The offers that hold every word of a query, with the one that is just that query first. */
function matching(offers: readonly Offer[], query: string): Offer[] {
  const wanted = query.trim().toLowerCase();
  const isExact = ({ label }: Offer): number => Number(label.toLowerCase() === wanted);
  const words = wanted.split(/\s+/);
  return offers
    .filter(({ label, hint = '' }) =>
      words.every((word) => `${label} ${hint}`.toLowerCase().includes(word)),
    )
    .sort((a, b) => isExact(b) - isExact(a));
}

/** One of several choices. */
export class Select implements Widget {
  readonly #offers: Offer[];
  readonly #list = new List<Offer>();
  readonly #filter: TextInput | undefined;

  constructor(question: Question) {
    const offers = offersOf(question);
    if (offers.length > FEW)
      this.#filter = new TextInput({ ...question, default: 'Type to filter' });
    if (question.optional && question.default === undefined) {
      offers.unshift({ value: undefined, label: '(none)' });
    }
    this.#offers = offers;
    this.#list.fill(
      offers,
      Math.max(
        offers.findIndex(({ value }) => value === question.default),
        0,
      ),
    );
  }

  get answer(): unknown {
    return this.#list.current?.value;
  }

  get summary(): string {
    return this.#list.current?.label ?? '';
  }

  get objection(): string | undefined {
    return this.#list.current ? undefined : 'No choice matches';
  }

  press(key: TerminalKey): Request {
    const filter = this.#filter;
    const types = filter && !/^(up|down|ctrl\+[np])$/.test(key.name);
    if (!types) {
      const step = stepOf(key.name, key.text);
      if (step) this.#list.step(step);
      return requestOf(key);
    }
    const before = filter.answer;
    const request = filter.press(key);
    if (filter.answer !== before) this.#list.fill(matching(this.#offers, filter.answer), 0);
    return request;
  }

  draw(room: TerminalSize, pen: Pen): TerminalFrame {
    const { lines = [], cursor } = this.#filter?.draw(room, pen) ?? {};
    const rows = this.#filter ? Math.min(room.rows - lines.length, FEW + 1) : room.rows;
    const choices = this.#list.draw({ ...room, rows }, pen, (offer, current) =>
      offerRow(
        current ? pen.style(pen.mark('chosen'), 'green') : pen.style(pen.mark('notChosen'), 'dim'),
        offer,
        current,
        pen,
      ),
    );
    return {
      lines: [...lines, ...(choices.length ? choices : [pen.style('No match', 'dim')])],
      cursor,
    };
  }
}
