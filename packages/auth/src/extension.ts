import type { Extension, SignIn } from '@polyverb/contracts';
import { openGate } from './gate.ts';
import { identifier } from './identify.ts';
import { type AuthOptions, checkOptions } from './options.ts';

/**
 * Makes the program's REST and MCP servers an OAuth 2.1 resource server. Each request then needs a
 * bearer token, and its caller becomes `ctx.auth`.
 */
export function withAuth(options: AuthOptions): Extension {
  checkOptions(options);
  // Every server of the program shares one, and with it the issuer's keys.
  const identify = identifier(options);
  const auth: SignIn = {
    issuer: options.issuer,
    open: (site) => openGate(site, options, identify),
  };
  return (builder) => builder.feature({ id: 'auth', services: { auth } });
}
