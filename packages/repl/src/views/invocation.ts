import { type ActionContext, definitionError, type Empty } from '@polyverb/contracts';

let read: (() => ActionContext | undefined) | undefined;

/** Gives `useInvocation` its way into React, which a program must not load until it shows a view. */
export function connect(hook: typeof read): void {
  read = hook;
}

/** A hook that gives the `ctx` of the action that returned this view. */
export function useInvocation<Provided = Empty>(): ActionContext<Provided> {
  const ctx = read?.();
  if (ctx) return ctx as ActionContext<Provided>;
  throw definitionError('useInvocation() works only in a view that an action returned');
}
