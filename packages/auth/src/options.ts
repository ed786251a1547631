import { type Auth, type Awaitable, definitionError, didYouMean, quote } from '@polyverb/contracts';

/** What `withAuth` takes. */
export interface AuthOptions {
  /** The URL of the authorization server, exactly as its tokens give it in `iss`. */
  readonly issuer: string;
  /** This server's name in a token's `aud`, usually its public URL. Of a list, a token needs one. */
  readonly audience: string | readonly string[];
  /** Where the issuer's keys are. By default its metadata tells. */
  readonly jwksUri?: string;
  /**
   * Checks each token in place of the JWT check, which is its second argument. It gives the caller,
   * or nothing for a token that is no good. If it throws, the request gets 503.
   */
  readonly verify?: (
    token: string,
    verifyJwt: (token: string) => Promise<Auth>,
  ) => Awaitable<Auth | undefined | null | false>;
}

const NAMES = ['issuer', 'audience', 'jwksUri', 'verify'] satisfies (keyof AuthOptions)[];

const LOOPBACK = /^(localhost|.+\.localhost|127(\.\d+){3}|\[::1\])$/;

/** The URL that a text is, if it is one of HTTP or HTTPS. */
export function webUrl(text: unknown): URL | undefined {
  const valid = typeof text === 'string' && /^https?:\/\/\S+$/i.test(text) && URL.canParse(text);
  return valid ? new URL(text) : undefined;
}

/** Whether nobody on the way to a URL can change the answer. */
export function isSecure(url: URL | undefined): url is URL {
  return url !== undefined && (url.protocol === 'https:' || LOOPBACK.test(url.hostname));
}

/** Throws for options that would leave a check out, such as a variable that was not set. */
export function checkOptions(options: AuthOptions): void {
  const { issuer, audience, jwksUri, verify }: Partial<AuthOptions> = options ?? {};
  const refuse = (name: string, rule: string, value: unknown): never => {
    throw definitionError(`withAuth: ${name} must be ${rule} (got ${quote(value)})`);
  };
  for (const name of Object.keys(options ?? {})) {
    if (NAMES.some((known) => known === name)) continue;
    const error = definitionError(`withAuth has no option ${quote(name)}`);
    throw Object.assign(error, { suggestions: didYouMean(name, NAMES) });
  }
  if (!isSecure(webUrl(issuer)) || /[?#]/.test(issuer ?? '')) {
    refuse('issuer', 'an https URL with no query, or an http one on loopback', issuer);
  }
  const audiences = [audience].flat();
  if (audiences.length === 0 || !audiences.every((one) => one && typeof one === 'string')) {
    refuse(
      'audience',
      'this server\'s name in tokens, such as "https://api.example.com"',
      audience,
    );
  }
  if (jwksUri !== undefined && !webUrl(jwksUri)) refuse('jwksUri', 'a URL', jwksUri);
  if (verify !== undefined && typeof verify !== 'function') refuse('verify', 'a function', verify);
}
