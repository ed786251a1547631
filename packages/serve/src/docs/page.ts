import { RoutingError } from '@polyverb/contracts';
import type { Replies } from '../replies.ts';
import { splitUrl } from '../target.ts';

/** Runs in the browser. It finds the API from its own address, so any mount or proxy will do. */
const START = `
const base = location.origin + location.pathname.replace(/\\/_docs\\/?$/, '');
const form = document.querySelector('form');
const status = document.querySelector('output');

async function show(token) {
  const headers = token ? { authorization: 'Bearer ' + token } : {};
  const response = await fetch(base + '/_openapi', { headers });
  form.hidden = response.status !== 401;
  if (response.status === 401) return token ? 'That token is wrong.' : '';
  if (!response.ok) return 'The description of the API cannot be loaded: ' + response.status;
  const content = { ...(await response.json()), servers: [{ url: base }] };
  document.title = content.info.title;
  Scalar.createApiReference('#reference', {
    content,
    withDefaultFonts: false,
    telemetry: false,
    agent: { disabled: true },
    mcp: { disabled: true },
    showDeveloperTools: 'never',
    hideClientButton: true,
    ...(token && {
      authentication: { preferredSecurityScheme: 'token', securitySchemes: { token: { token } } },
    }),
  });
  return '';
}

const attempt = async (token) => (status.value = await show(token).catch((error) => error.message));
form.addEventListener('submit', (event) => {
  event.preventDefault();
  attempt(form.elements.token.value.trim());
});
attempt();
`;

async function scalar(): Promise<{ version: string; gzipped: string }> {
  const found = await import('#scalar');
  if (found.gzipped) return found;
  throw new RoutingError('this build was made without the page of the API', {
    suggestions: ['Read /_openapi or /_help.'],
  });
}

/** The page at `/_docs`. It holds nothing of the program, and so needs no token. */
export async function page(request: Request, replies: Replies): Promise<Response> {
  const { version } = await scalar();
  const folder = splitUrl(request).path.endsWith('/') ? '' : '_docs/';
  const nonce = crypto.randomUUID();
  const html = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>API reference</title>
<link rel="icon" href="data:,">
<style>
  body > form, body > output:not(:empty) { margin: 3rem auto; max-width: 24rem; font: 1rem system-ui }
  body > form:not([hidden]), body > form label, body > output { display: grid; gap: 0.75rem }
  body > form :is(input, button) { padding: 0.5rem; border: 1px solid gray; font: inherit }
</style>
<form hidden>
  <label>This API needs a token <input name="token" type="password" autofocus required></label>
  <button>Show the reference</button>
</form>
<output></output>
<div id="reference"></div>
<script src="${folder}scalar.js?v=${version}"></script>
<script type="module" nonce="${nonce}">${START}</script>
</html>
`;
  const policy = [
    "default-src 'self' data: blob:",
    `script-src 'self' 'nonce-${nonce}'`,
    "style-src 'self' 'unsafe-inline'",
    "frame-ancestors 'none'",
  ];
  return replies.send(html, 'text/html; charset=utf-8', {
    'content-security-policy': policy.join('; '),
  });
}

const TAKES_GZIP = /\bgzip\b(?!;\s*q=0(?![.\d]*[1-9]))/;

let bytes: Uint8Array<ArrayBuffer> | undefined;

/** Scalar's script, from this package. */
export async function script(request: Request, replies: Replies): Promise<Response> {
  const { gzipped } = await scalar();
  bytes ??= Uint8Array.from(atob(gzipped), (character) => character.charCodeAt(0));
  const type = 'text/javascript; charset=utf-8';
  const headers = { 'cache-control': 'max-age=31536000, immutable', vary: 'Accept-Encoding' };
  // workerd takes `Content-Encoding` as an order to compress, and would do so a second time.
  const passesThrough = globalThis.navigator?.userAgent !== 'Cloudflare-Workers';
  if (passesThrough && TAKES_GZIP.test(request.headers.get('accept-encoding') ?? '')) {
    return replies.send(bytes, type, { ...headers, 'content-encoding': 'gzip' });
  }
  const plain = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'));
  return replies.send(plain, type, headers);
}
