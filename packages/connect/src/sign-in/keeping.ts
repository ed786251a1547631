import { createHash } from 'node:crypto';
import type { StoredOAuthClientInformation, StoredOAuthTokens } from '@modelcontextprotocol/client';
import { type ActionContext, ActionError, toPolyverbError, type Vault } from '@polyverb/contracts';

/** What is kept of a sign-in. */
export interface Kept {
  client?: StoredOAuthClientInformation;
  /** The one that the client was registered with. */
  redirectUrl?: string;
  tokens?: StoredOAuthTokens;
}

/** Keeps the sign-in to one server in the vault, if a program that uses the server has one. */
export class Keeping {
  /** The name of the secret. */
  readonly name: string;
  #vault: Vault | undefined;

  constructor(url: URL) {
    const digest = createHash('sha256').update(url.href).digest('hex').slice(0, 16);
    this.name = `MCP_${url.hostname.replace(/\W/g, '_')}_${digest}`.toUpperCase();
  }

  async read(ctx: ActionContext | undefined): Promise<Kept | undefined> {
    this.#vault ??= ctx?.command.services.vault;
    const text = ctx && (await this.#vault?.read(ctx, [this.name]))?.get(this.name);
    if (!text) return undefined;
    if (text.startsWith('{"version":1,')) return JSON.parse(text).kept;
    throw new ActionError(`the secret ${this.name} is no sign-in that this Polyverb can read`, {
      code: 'sign_in_failed',
      suggestions: [`Update Polyverb, or remove it with "polyverb secrets remove ${this.name}".`],
    });
  }

  async write(ctx: ActionContext | undefined, kept: Kept): Promise<void> {
    if (!ctx) return;
    await this.#vault
      ?.write(ctx, this.name, JSON.stringify({ version: 1, kept }))
      .catch((error) => {
        ctx.out.warn(`the sign-in lasts only for this run: ${toPolyverbError(error).message}`);
      });
  }
}
