/** The characters of an action's printing that are kept for the caller. */
const MOST = 2 ** 20;

/** What an action printed during one call, up to a limit. */
export class Printed {
  #text = '';

  add(text: string): void {
    if (this.#text.length <= MOST) this.#text += text;
  }

  /** The text for a model, which says so where it is cut. */
  toString(): string {
    const cut = this.#text.length > MOST ? '\n[The rest of the output is left out.]' : '';
    return this.#text.slice(0, MOST).trimEnd() + cut;
  }
}
