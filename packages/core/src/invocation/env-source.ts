import { type Found, listOf, type ValueSource } from '@polyverb/contracts';

/** Supplies fields from the variables that their `env` metadata names. An empty one is unset. */
export const envSource: ValueSource = {
  name: 'env',
  rank: 'env',
  read(gaps, { command, runtime: { env } }) {
    const found: Found[] = [];
    for (const field of command.fields) {
      if (field.env === undefined) continue;
      const origin = listOf(field.env).find((name) => typeof env[name] === 'string' && env[name]);
      if (origin) found.push({ field, value: env[origin], origin, place: { name: origin } });
    }
    if (found.length > 0) gaps.fill(found);
  },
  variables: (field) => listOf(field.env),
  hint: (field) => (field.env?.length ? `set ${listOf(field.env).join(' or ')}` : undefined),
};
