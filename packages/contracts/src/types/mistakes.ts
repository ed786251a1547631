import type { Typed, Unmet } from './tree.ts';

/** Stands beside a callback's result, so that the checker quotes it when there is none. */
export type MustReturn = 'This callback must return its builder, and not nothing or a promise';

type Lacking<Given, Wanted, Part extends 'context' | 'globals'> = [Given, Wanted] extends [
  Typed<infer Has>,
  Typed<infer Needs>,
]
  ? keyof Unmet<Has[Part], Needs[Part]> & string
  : never;

/** One sentence for each key. Without the index, the checker would print this type's name for several. */
type Lack<Given, Wanted> = [
  | `This needs '${Lacking<Given, Wanted, 'context'>}' in the context, but the parent does not provide it, or not of that type`
  | `This needs the global '${Lacking<Given, Wanted, 'globals'>}', but the parent does not declare it, or not of that type`,
][0];

/**
 * `Fine` if a callback that wants one builder can take the given one, and otherwise a sentence that
 * says what is lacking. The checker reports only the first wrong argument, so this hides the long
 * comparison of two builders. In generic code, the index lets the checker go on to that comparison.
 */
export type Supplying<Given, Wanted, Fine> = ([Given] extends [Wanted]
  ? [Fine]
  : [Lack<Given, Wanted>] extends [never]
    ? [Fine]
    : [Lack<Given, Wanted>])[0];
