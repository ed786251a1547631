import type { Extension } from '@polyverb/contracts';

/** Adds `dirlint check`, `generate` and `infer`. Remote callers never reach them. */
export function withDirlint(): Extension {
  return (builder) =>
    builder.lazy(
      'dirlint',
      { description: 'Check and generate directory trees', expose: false },
      () => import('./command/dirlint.ts'),
    );
}
