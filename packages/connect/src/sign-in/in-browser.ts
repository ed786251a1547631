import { auth } from '@modelcontextprotocol/client';
import { type ActionContext, type Runtime, servesRemote } from '@polyverb/contracts';
import { inCI } from '@polyverb/lib-text';
import type { SignInOptions } from '../options.ts';
import { untilAborted } from '../until-aborted.ts';
import { openBrowser } from './browser.ts';
import type { Kept } from './keeping.ts';
import { providerOf } from './provider.ts';
import { awaitRedirect } from './redirect.ts';

const PATIENCE_MINUTES = 5;

/** Whether someone may be there to use a browser. That takes no terminal. */
export function canBrowse(ctx: ActionContext | undefined, { open }: SignInOptions): boolean {
  if (ctx && servesRemote(ctx)) return false;
  const env = ctx?.runtime.env ?? process.env;
  const allowed = ctx?.builtinOptions.interactive ?? ctx?.runtime.interactive;
  return open !== undefined || Boolean(allowed ?? (env.BROWSER || !inCI({ env } as Runtime)));
}

async function show(
  page: URL | undefined,
  ctx: ActionContext | undefined,
  { open }: SignInOptions,
): Promise<void> {
  // The system would open a file or start a program for any other kind of URL.
  if (!page || !/^https?:$/.test(page.protocol)) throw new Error('its sign-in page is no web page');
  if (open) return void (await open(page.href));
  const write = ctx?.runtime.error ?? ((text: string) => process.stderr.write(text));
  await write(`Sign in with your browser. If it does not open, go to:\n  ${page.href}\n`);
  openBrowser(page.href, ctx?.runtime.env ?? process.env);
}

/** Has the person sign in, with PKCE and a redirect to loopback, and gives what is to be kept. */
export async function signInWithBrowser(
  ctx: ActionContext | undefined,
  request: Parameters<typeof auth>[1],
  options: SignInOptions,
  earlier: Kept,
): Promise<Kept> {
  const known = earlier.redirectUrl ? Number(new URL(earlier.redirectUrl).port) : 0;
  const redirect = await (options.port
    ? awaitRedirect(options.port)
    : awaitRedirect(known).catch(() => awaitRedirect(0)));
  const late = AbortSignal.timeout(PATIENCE_MINUTES * 60_000);
  try {
    // Not every issuer lets a client change its port.
    const client = redirect.url === earlier.redirectUrl ? earlier.client : undefined;
    const kept: Kept = { client, redirectUrl: redirect.url };
    const provider = providerOf(kept, options, redirect.state);
    await auth(provider, request);
    await show(provider.page, ctx, options);
    const query = await untilAborted(
      redirect.arrived,
      AbortSignal.any([late, ...(ctx ? [ctx.signal] : [])]),
    );
    const authorizationCode = query.get('code');
    if (!authorizationCode)
      throw new Error(query.get('error_description') ?? query.get('error') ?? 'no code came back');
    await auth(provider, { ...request, authorizationCode, iss: query.get('iss') ?? undefined });
    return kept;
  } catch (error) {
    throw error === late.reason
      ? new Error(`nobody did so within ${PATIENCE_MINUTES} minutes`)
      : error;
  } finally {
    redirect.close();
  }
}
