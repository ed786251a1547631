import { defineInterceptor, type Extension, type PolyverbError } from '@polyverb/contracts';
import type { Look } from './indicators/look.ts';
import { indicators } from './indicators/service.ts';

/** The line that stays: a text, a text with a mark in place of ✓ or ✗, or `null` for none. */
export type LastLine = string | { readonly message: string; readonly indicator?: string } | null;

/** What the command's indicator says in each phase. */
export interface ProgressMessages<Result = unknown> {
  /** While the values are gathered and checked. Without it the indicator starts after that. */
  readonly validation?: string;
  /** While the action runs, until `ctx.progress.update` says otherwise. */
  readonly progress?: string;
  readonly success?: LastLine | ((result: Result) => LastLine);
  readonly error?: LastLine | ((error: PolyverbError) => LastLine);
}

/** What `withProgress` takes. */
export interface ProgressOptions<Result = unknown> extends Look {
  readonly message?: string | ProgressMessages<Result>;
}

/** Runs an indicator around a command and its descendants. The nearest one wins. */
export function withProgress<Result = unknown>(
  given: string | ProgressOptions<Result> = {},
): Extension {
  const options = (typeof given === 'string' ? { message: given } : given) as ProgressOptions;
  const load = () => import('./indicators/phases.ts');
  const interceptor = defineInterceptor({ name: 'progress', id: 'progress' }, () => ({
    validate: async (ctx, next) => (await load()).validate(options, ctx, next),
    execute: async (ctx, next) => (await load()).execute(options, ctx, next),
  }));
  // It brings the drawing along, so that it works in a program that has no prompts.
  const feature = { id: 'progress', services: { indicators } };
  return (builder) => builder.feature(feature).intercept(interceptor);
}
