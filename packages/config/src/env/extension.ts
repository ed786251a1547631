import type { Extension, ValueSource } from '@polyverb/contracts';
import type { EnvOptions } from './options.ts';
import { prefixed } from './variable-name.ts';

/** Supplies fields from `PREFIX_NAME` variables and `.env` files. It changes no environment. */
export function withEnv(options: EnvOptions = {}): Extension {
  const source: ValueSource = {
    name: 'env',
    rank: 'env',
    async read(gaps, ctx) {
      if (gaps.missing().length > 0)
        await (await import('./read-env.ts')).readEnv(options, gaps, ctx);
    },
    variables: (field, command) => prefixed(options, field, command),
    hint: (field, command) => prefixed(options, field, command).map((name) => `set ${name}`)[0],
  };
  return (builder) => builder.feature({ id: 'env', sources: [source] });
}
