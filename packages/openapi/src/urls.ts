import { ConfigError } from '@polyverb/contracts';
import type { Reply } from './requests/reply.ts';

/** The URL that a text stands for, if it is one of HTTP. */
export function webUrl(text: string | URL, base?: string | URL): URL | undefined {
  const url = URL.canParse(String(text), base?.toString()) ? new URL(text, base) : undefined;
  return url && /^https?:$/.test(url.protocol) ? url : undefined;
}

/** A base URL that a user gave. */
export function checkedBaseUrl(given: string | URL): URL {
  const url = webUrl(given);
  if (!url) {
    throw new ConfigError('the base URL must start with http:// or https://', {
      suggestions: ['Give one such as https://api.example.com/v1.'],
    });
  }
  if (url.username || url.password) {
    throw new ConfigError('the base URL cannot hold a user name or a password', {
      suggestions: ['Take them out of it, and give them as credentials.'],
    });
  }
  return url;
}

/** A URL without its query, which may hold a key. */
export const shownUrl = ({ origin, pathname }: URL): string => origin + pathname;

/** Where a response sends its request on to, if it does. */
export function redirectOf({ status, headers }: Reply, from: URL): URL | undefined {
  const location = [301, 302, 303, 307, 308].includes(status) && headers.get('location');
  return location ? webUrl(location, from) : undefined;
}

/** The most redirects that one request follows. */
export const MAX_REDIRECTS = 20;

/** Why `fetch` failed. Its own message is the same for every cause. */
export function reasonOf(error: unknown): string {
  const { cause, message } = Object(error);
  return String(cause?.message || cause?.code || message || error);
}
