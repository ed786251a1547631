import { ActionError, type Auth, type Awaitable } from '@polyverb/contracts';
import { callerOfVerify, hasExpired } from './caller.ts';
import type { AuthOptions } from './options.ts';
import { badToken, unchecked } from './refusals.ts';
import { SeenTokens } from './seen-tokens.ts';

/** Gives the caller that a token stands for, or throws the error that refuses it. */
export type Identify = (token: string) => Awaitable<Auth>;

function unexpired(auth: Auth): Auth {
  if (hasExpired(auth)) throw badToken('has expired');
  return auth;
}

/** jose is loaded with the first token, so that a command line does not pay for it. */
function byJwt(options: AuthOptions): Identify {
  const seen = new SeenTokens();
  let checker: Promise<Identify> | undefined;
  const check = async (token: string): Promise<Auth> => {
    checker ??= import('./jwt.ts').then(({ jwtChecker }) => jwtChecker(options));
    const auth = unexpired(await (await checker)(token));
    seen.add(token, auth);
    return auth;
  };
  return (token) => seen.get(token) ?? check(token);
}

/** Makes the check of tokens: the program's own `verify`, or else that of a JWT. */
export function identifier(options: AuthOptions): Identify {
  const { verify, issuer } = options;
  const jwt = byJwt(options);
  if (!verify) return jwt;
  return async (token) => {
    let given: Awaited<ReturnType<typeof verify>>;
    try {
      given = await verify(token, async (one) => jwt(one));
    } catch (thrown) {
      throw thrown instanceof ActionError && thrown.status ? thrown : unchecked(thrown);
    }
    if (!given) throw badToken('is not valid');
    return unexpired(callerOfVerify(given, issuer));
  };
}
