import type { Question, TerminalFrame, TerminalKey, TerminalSize } from '@polyverb/contracts';
import { type Offer, offersOf } from '../choices.ts';
import type { Pen } from '../pen.ts';
import { List, offerRow, stepOf } from './list.ts';
import { type Request, requestOf, type Widget } from './widget.ts';

/** Any number of several choices, in the order of picking. */
export class MultiSelect implements Widget {
  readonly hint: string = 'Space picks, a picks all, Enter ends';
  readonly #list = new List<Offer>();
  #picked: readonly Offer[];

  constructor(question: Question) {
    const offers = offersOf(question);
    const initial: unknown[] = Array.isArray(question.default) ? question.default : [];
    this.#list.fill(offers, 0);
    this.#picked = initial.flatMap((one) => offers.find(({ value }) => value === one) ?? []);
  }

  get answer(): unknown[] {
    return this.#picked.map(({ value }) => value);
  }

  get summary(): string {
    return this.#picked.map(({ label }) => label).join(', ') || 'none';
  }

  press(key: TerminalKey): Request {
    const { items, current } = this.#list;
    const step = stepOf(key.name, key.text);
    const others = items.filter((offer) => !this.#picked.includes(offer));
    if (step) this.#list.step(step);
    else if (key.text === 'a') this.#picked = others.length > 0 ? items : [];
    else if (key.text === 'i') this.#picked = others;
    else if (key.text === ' ' && current) {
      const rest = this.#picked.filter((offer) => offer !== current);
      this.#picked = others.includes(current) ? [...rest, current] : rest;
    }
    return requestOf(key);
  }

  draw(room: TerminalSize, pen: Pen): TerminalFrame {
    const lines = this.#list.draw(room, pen, (offer, current) => {
      const box = this.#picked.includes(offer)
        ? pen.style(pen.mark('picked'), 'green')
        : pen.style(pen.mark('notPicked'), 'dim');
      return offerRow(
        `${current ? pen.style(pen.mark('pointer'), 'cyan') : ' '} ${box}`,
        offer,
        current,
        pen,
      );
    });
    return { lines };
  }
}
