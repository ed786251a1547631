import {
  type ActionContext,
  ActionError,
  type Launch,
  type Runtime,
  servesRemote,
} from '@polyverb/contracts';
import { printableLine } from '@polyverb/lib-text';
import type { ToolManifest, Variable } from '../manifest/manifest.ts';

const opensVault = (name: string): boolean => name.toUpperCase() === 'POLYVERB_PASSPHRASE';

/** An environment for a child process: without the passphrase, which would open the whole vault. */
export function inheritable(env: Runtime['env']): Record<string, string | undefined> {
  return Object.fromEntries(Object.entries(env).filter(([name]) => !opensVault(name)));
}

const label = ({ name, description }: Variable): string =>
  printableLine(description ? `${name} (${description})` : name);

function lacking(ctx: ActionContext, tool: string, variables: readonly Variable[]): ActionError {
  const names = variables.map(({ name }) => name);
  const [one, it] = names.length > 1 ? ['NAME', 'each'] : [names[0], 'it'];
  const save = `, or save ${it} with "polyverb secrets set ${one}"`;
  return new ActionError(`${tool} needs ${variables.map(label).join(', ')}`, {
    code: 'missing_secret',
    details: { tool, missing: names },
    suggestions: [`Set ${it} in the environment${ctx.command.services.vault ? save : ''}.`],
  });
}

async function ask(ctx: ActionContext, tool: string, variable: Variable): Promise<string> {
  const { vault } = ctx.command.services;
  const answer = await ctx.command.service('prompter').ask(ctx, {
    name: variable.name,
    kind: variable.secret ? 'password' : 'text',
    message: `${tool} needs ${label(variable)}${vault ? '. It will be saved in your vault' : ''}`,
    validate: (given) => (given ? undefined : 'It cannot be empty.'),
  });
  if (!answer) throw lacking(ctx, tool, [variable]);
  await vault?.write(ctx, variable.name, String(answer));
  return String(answer);
}

/** A tool's environment: `given`, and what it declares from the vault, a default or a prompt. */
export async function environmentFor(
  ctx: ActionContext,
  manifest: Pick<ToolManifest, 'name' | 'env'>,
  given: Runtime['env'],
): Promise<Pick<Launch, 'env' | 'secrets'>> {
  const { vault, prompter } = ctx.command.services;
  const env = new Map(Object.entries(inheritable(given)));
  // With the server's token, a tool could call every other tool.
  if (servesRemote(ctx)) env.delete('POLYVERB_TOKEN');
  const declared = manifest.env.filter(({ name }) => !opensVault(name));
  const unset = (): Variable[] => declared.filter(({ name }) => !env.get(name));

  const names = unset().map(({ name }) => name);
  const saved = names.length > 0 ? await vault?.read(ctx, names) : undefined;
  for (const name of names) if (saved?.has(name)) env.set(name, saved.get(name));

  const needed = unset().filter((one) => one.required && one.default === undefined);
  if (needed.length > 0 && !prompter?.canAsk(ctx)) throw lacking(ctx, manifest.name, needed);
  for (const variable of needed) env.set(variable.name, await ask(ctx, manifest.name, variable));

  const secrets = declared.flatMap(({ name, secret }) => (secret && env.get(name)) || []);
  for (const one of unset()) if (one.default !== undefined) env.set(one.name, one.default);
  return { env: Object.fromEntries(env), secrets };
}
