import type { LintItem } from '../backends/backend.ts';
import { isEveryFolder, type Rule } from '../schema/rules.ts';

const NONE: readonly Rule[] = [];

/** Whether a rule lets anything be there, rather than only forbidding things. */
function permits(rule: Rule): boolean {
  if (!isEveryFolder(rule) || rule.children.length === 0) return !rule.forbidden;
  return rule.children.some((child) => !child.forbidden);
}

/** The rules that hold in one folder. */
export class Scope {
  /** Those that were written for this folder, and so are required here. */
  readonly own: readonly Rule[];
  /** Whether an item that no rule permits is a finding. */
  readonly strict: boolean;
  readonly #all: readonly Rule[];
  readonly #deep: readonly Rule[];
  readonly #patterns: Rule[] = [];
  readonly #exact = new Map<string, readonly Rule[]>();

  constructor(written: readonly Rule[], inherited: readonly Rule[], strict: boolean) {
    const own = new Set(written);
    for (const rule of own) if (isEveryFolder(rule)) for (const one of rule.children) own.add(one);
    this.own = [...own];
    this.strict = strict || this.own.some((rule) => isEveryFolder(rule) && rule.strict);
    this.#all = [...new Set([...own, ...inherited])];
    this.#deep = this.#all.filter(({ deep }) => deep);
    for (const rule of this.#all) {
      if (rule.exact === undefined) this.#patterns.push(rule);
      else this.#exact.set(rule.exact, [...(this.#exact.get(rule.exact) ?? NONE), rule]);
    }
  }

  /** Whether there is nothing to look for, so that the folder need not be read. */
  get isEmpty(): boolean {
    return this.#all.length === 0 && !this.strict;
  }

  /** The same for two scopes that would find the same in one folder. */
  get key(): string {
    return `${this.strict} ${this.#all.map(({ id }) => id).sort()}`;
  }

  /** The rules with exactly this name, of whatever type, and the patterns of its type. */
  matching(name: string, type: LintItem['type']): readonly Rule[] {
    let found = this.#exact.get(name) ?? NONE;
    for (const rule of this.#patterns) {
      if ((rule.type ?? type) === type && rule.matches(name)) found = [...found, rule];
    }
    return found;
  }

  /** Whether `strict` lets an item be. A folder may be the way to what a deep rule permits. */
  lists(matched: readonly Rule[], type: LintItem['type']): boolean {
    return matched.some(permits) || (type === 'directory' && this.#deep.some(permits));
  }

  /** The scope of a folder that these rules matched. `strictTree` is the option `strict`. */
  inside(matched: readonly Rule[], strictTree: boolean): Scope {
    const children = matched.flatMap((rule) => rule.children);
    const said = matched.map(({ strict }) => strict);
    const reachedInPassing = matched.every(({ deep }) => deep) && this.#deep.some(permits);
    const implied = (strictTree && children.some(permits)) || (this.strict && reachedInPassing);
    const strict = said.includes(true) || (implied && !said.includes(false));
    return new Scope(children, this.#deep, strict);
  }
}
