import type { ActionContext } from '@polyverb/contracts';
import { storesOf } from '@polyverb/lib-files';
import { openAll, type Tool } from '../store/installed.ts';
import { locateAll } from '../store/locate.ts';

const declaredBy = ({ manifest }: Tool): string[] =>
  manifest.env.flatMap(({ name, secret }) => (secret ? name : []));

/**
 * The secrets that tools would be given if a script started them: all that the vault has for any, and
 * what the environment has for those that the script names. A broken tool or vault gives out none.
 */
export async function secretsWithin(ctx: ActionContext, script: string): Promise<string[]> {
  const tools = await openAll(locateAll(storesOf(ctx.runtime)), () => {});
  const words = new Set(script.split(/[^\w.-]+/));
  const named = tools.filter(({ name }) => words.has(name));
  const { vault } = ctx.command.services;
  const saved = await vault?.read(ctx, tools.flatMap(declaredBy)).catch(() => undefined);
  const given = named.flatMap(declaredBy).flatMap((name) => ctx.runtime.env[name] ?? []);
  return [...(saved?.values() ?? []), ...given];
}
