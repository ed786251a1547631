import type { Auth } from '@polyverb/contracts';
import { hasExpired } from './caller.ts';

/** The milliseconds after which a token is checked again, in case its key was withdrawn. */
const TRUSTED_FOR = 60_000;

/** How many tokens are kept. Past that the oldest goes, and costs one more check if it returns. */
const MOST = 10_000;

/** The tokens that passed lately. Checking a signature takes longer than the rest of a call. */
export class SeenTokens {
  readonly #seen = new Map<string, { readonly auth: Auth; readonly until: number }>();

  get(token: string): Auth | undefined {
    const entry = this.#seen.get(token);
    if (!entry) return undefined;
    if (Date.now() < entry.until && !hasExpired(entry.auth)) return entry.auth;
    this.#seen.delete(token);
    return undefined;
  }

  add(token: string, auth: Auth): void {
    const now = Date.now();
    for (const [oldest, { until }] of this.#seen) {
      if (until > now && this.#seen.size < MOST) break;
      this.#seen.delete(oldest);
    }
    this.#seen.set(token, { auth, until: now + TRUSTED_FOR });
  }
}
