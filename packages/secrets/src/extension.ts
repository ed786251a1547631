import {
  type ActionContext,
  type Command,
  type Extension,
  type Field,
  kebabCase,
  type ValueSource,
  type Vault,
} from '@polyverb/contracts';
import type { KeyCache } from './keys.ts';
import type { VaultFile } from './vault-file.ts';

const constantCase = (name: string): string => kebabCase(name).replace(/\W/g, '_').toUpperCase();

/** The names under which a field's secret is looked for: its variables, then its own name. */
function namesOf(field: Field, command: Command): string[] {
  const variables = command.sources.flatMap((source) => source.variables?.(field, command) ?? []);
  return [...variables, constantCase(field.name), field.name];
}

function sourceOf(vault: Vault): ValueSource {
  return {
    name: 'vault',
    rank: 'vault',
    async read(gaps, ctx) {
      const wanted = gaps.missing().filter((field) => field.secret);
      if (wanted.length === 0) return;
      const held = await vault.read(
        ctx,
        wanted.flatMap((field) => namesOf(field, ctx.command)),
      );
      gaps.fill(
        wanted.flatMap((field) => {
          const name = namesOf(field, ctx.command).find((one) => held.has(one));
          return name
            ? { field, value: held.get(name), origin: `${name} in the vault`, place: { name } }
            : [];
        }),
      );
    },
    hint: (field, command) =>
      field.secret ? `run "polyverb secrets set ${namesOf(field, command)[0]}"` : undefined,
  };
}

/** Lets `secret` fields come from the user's vault, right after the environment. */
export function withSecrets(): Extension {
  const keys: KeyCache = new Map();
  const open = async (ctx: ActionContext): Promise<VaultFile> =>
    new (await import('./vault-file.ts')).VaultFile(ctx, keys);
  const vault: Vault = {
    async read(ctx, names) {
      const { storesOf } = await import('@polyverb/lib-files');
      // A runtime with no home, as in a test, has no vault.
      if (names.length === 0 || storesOf(ctx.runtime, true).length === 0) return new Map();
      const secrets = await (await open(ctx)).read();
      const held = new Map([...secrets].filter(([name]) => names.includes(name)));
      for (const [name, value] of held) ctx.job?.nameSecret(name, value);
      return held;
    },
    write: async (ctx, name, value) =>
      (await open(ctx)).update((secrets) => secrets.set(name, value)),
  };
  return (builder) =>
    builder.feature({ id: 'secrets', services: { vault }, sources: [sourceOf(vault)] });
}
