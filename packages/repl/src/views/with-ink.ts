import { defineInterceptor, type Extension } from '@polyverb/contracts';
import type { ReactElement } from 'react';
import { requireInk } from './ink-support.ts';
import { otherReact } from './other-react.ts';

/** The mark of an element from before React 19. */
const OLDER = Symbol.for('react.element');

function isElement(value: unknown): value is ReactElement {
  return Object(value).$$typeof === Symbol.for('react.transitional.element');
}

/** Lets actions return a React element. Ink is loaded when one does. */
export function withInk(): Extension {
  // Inside the program's own interceptors, so that they wrap the view's whole life.
  const views = defineInterceptor({ name: 'ink', id: 'ink', order: 100 }, () => ({
    async execute(ctx, next) {
      const result = await next();
      if (Object(result).$$typeof === OLDER) throw otherReact();
      if (!isElement(result)) return result;
      requireInk();
      return (await import('./show.tsx')).show(result, ctx);
    },
  }));
  return (builder) => builder.intercept(views);
}
