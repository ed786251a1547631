import { definitionError, type PolyverbError } from '@polyverb/contracts';

/** The error for a view that was made with a copy of React which is not the one that draws it. */
export function otherReact(): PolyverbError {
  const error = definitionError('the view uses another copy of React than the one that draws it');
  error.suggestions = [
    'Import Ink and the hooks from "polyverb/ink", and set "jsxImportSource" to "polyverb".',
    'Or install React 19.3 or later, and run "npm dedupe" or "pnpm dedupe".',
  ];
  return error;
}

/** A hook of another copy finds no renderer, and React does not look before it reads. */
export function isStrayHook(error: unknown): boolean {
  return (
    error instanceof TypeError &&
    /null \(reading 'use[A-Z]\w*'\)/.test(error.message) &&
    /^\s+at .*[\\/]react[\\/]cjs[\\/]/.test(error.stack?.split('\n')[1] ?? '')
  );
}
