import type { Step } from '../definition/types.ts';
import type { Output } from './outcome.ts';

/** A step, an item of a `forEach` or a lane of a `parallel`, as it is about to run. */
export interface Unit {
  /** Unique in the run, and the same in every run, such as `deploy[2]/upload`. */
  readonly name: string;
  readonly step: Step;
  /** Whether its work is other units. Those must be gone through again, even if it has finished. */
  readonly group: boolean;
  /** Whether it is part of a `finally`. */
  readonly cleanup: boolean;
  readonly signal: AbortSignal;
}

/**
 * The one place that every unit passes. It gives the output of `work`, or one that it remembers.
 * `work` includes any retries, and gives a failure as an output.
 */
export type Journal = (unit: Unit, work: () => Promise<Output>) => Promise<Output>;

/** Remembers nothing. */
export const forgetful: Journal = (_unit, work) => work();

/** A journal throws this to leave a run unfinished. Lanes that have begun settle; no `finally` runs. */
export class Halt extends Error {}

/** What a job gives, with a `Halt` in place of its word that the run must stop here. */
export function halting<T>(work: Promise<T>): Promise<T> {
  return work.catch((cause) => {
    throw Object(cause).code === 'interrupted' ? new Halt(cause.message, { cause }) : cause;
  });
}

const escaped = (id: string): string =>
  id.replace(/[%/[\]#]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);

/** The name of a step inside `parent`, which is empty at the top. */
export const stepName = (parent: string, id: string): string =>
  parent ? `${parent}/${escaped(id)}` : escaped(id);

/** The name of one item of a step. */
export const itemName = (step: string, index: number): string => `${step}[${index}]`;

/** The parent of the units inside one attempt at a group. */
export const attemptName = (group: string, attempt: number): string =>
  attempt === 1 ? group : `${group}#${attempt}`;
