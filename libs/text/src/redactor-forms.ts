/** Masking a secret below this length inside other words would garble the text, and give it away. */
export const SHORT = 4;

/** A part of a secret, such as one line of a key, is masked by itself from this length on. */
const TELLING = 8;

/** A message shows 80 characters of a value, and an escape takes up to six for one. */
const LONGEST_CUT = 500;

/** Where a secret stands in a text. */
export type Span = [start: number, end: number];

/**
 * Base64 of a secret alone, and inside longer data such as `user:password`. There it can start at
 * three offsets, and shares the letters at its ends with its neighbours.
 */
function base64Forms(bytes: Uint8Array): string[] {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  const inside = [0, 1, 2].map((offset) =>
    btoa('\0'.repeat(offset) + binary).slice(
      Math.ceil((offset * 4) / 3),
      Math.floor(((offset + binary.length) * 4) / 3),
    ),
  );
  // The base64 program breaks its lines after 76 letters.
  const lines = inside[0]?.match(/.{1,76}/g) ?? [];
  const parts = [...inside, ...lines].filter((part) => part.length >= TELLING);
  return [btoa(binary), ...parts].flatMap((form) => [
    form,
    form.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', ''),
  ]);
}

const hexOf = (unit: string): string => unit.charCodeAt(0).toString(16);

function urlForms(secret: string): string[] {
  const url = new URL('http://x');
  Object.assign(url, { password: secret, pathname: `/${secret}`, search: `?${secret}` });
  url.hash = `#${secret}`;
  const parts = [url.pathname, url.search, url.hash].map((part) => part.slice(1));
  const query = String(new URLSearchParams({ '': secret })).slice(1);
  const component = encodeURIComponent(secret);
  // Python, Go, PHP and curl escape these too. Python leaves the slashes of a path.
  const strict = component.replace(/[!'()*]/g, (sign) => `%${hexOf(sign).toUpperCase()}`);
  const foreign = [strict, strict.replaceAll('%20', '+'), strict.replaceAll('%2F', '/')];
  return (
    [component, encodeURI(secret), query, url.password, ...parts, ...foreign]
      // A path can shrink to a common word, as `a/../the` does.
      .filter((form) => form.length >= Math.min(secret.length, TELLING))
      .flatMap((form) => [form, form.replace(/%../g, (code) => code.toLowerCase())])
  );
}

function quotedForms(secret: string): string[] {
  const inQuotes = (text: string): string => JSON.stringify(text).slice(1, -1);
  const escaped = (unit: string): string => `\\u${hexOf(unit).padStart(4, '0')}`;
  const json = inQuotes(secret);
  const logged = json
    .replaceAll('\\"', '"')
    .replace(/(?<!\\)\\u00(..)/g, (_, code: string) => `\\x${code.toUpperCase()}`);
  return [
    // As JavaScript, Python, Go and PHP write JSON, and as a body that is itself inside JSON.
    json,
    json.replace(/[^ -~]/g, escaped),
    json.replace(/[<>&]/g, escaped),
    json.replaceAll('/', '\\/'),
    json.replaceAll('/', '\\/').replace(/[^ -~]/g, escaped),
    inQuotes(json),
    // As `console.log` writes a text inside an object.
    logged,
    logged.replaceAll("'", "\\'"),
  ];
}

/** The ways in which programs write a secret. */
export function formsOf(secret: string): string[] {
  const bytes = new TextEncoder().encode(secret);
  return [
    secret,
    ...secret.split(/\r?\n/).filter((line) => line.trim().length >= TELLING),
    ...quotedForms(secret),
    // Half of a surrogate pair has no form in a URL until it has been through UTF-8.
    ...urlForms(new TextDecoder().decode(bytes)),
    ...(secret.length < SHORT ? [] : base64Forms(bytes)),
  ];
}

/** Where the start of a form stands before an ellipsis: a message shows only so much of a value. */
function cutShort(form: string, text: string): Span[] {
  const spans: Span[] = [];
  const opening = form.slice(0, TELLING);
  for (let start = text.indexOf(opening); start >= 0; start = text.indexOf(opening, start + 1)) {
    const length = text.slice(start, start + Math.min(form.length, LONGEST_CUT)).indexOf('…');
    if (length >= TELLING && form.startsWith(text.slice(start, start + length))) {
      spans.push([start, start + length]);
    }
  }
  return spans;
}

/** Where any of the forms stand in a text, in order. Those that overlap count as one. */
export function spansOf(forms: Iterable<string>, text: string): Span[] {
  const found: Span[] = [];
  const cut = text.includes('…');
  for (const form of forms) {
    for (const span of cut && form.length > TELLING ? cutShort(form, text) : []) found.push(span);
    for (let start = text.indexOf(form); start >= 0; ) {
      const end = start + form.length;
      const inWord = form.length < SHORT && /\w/.test(text.charAt(start - 1) + text.charAt(end));
      if (!inWord) found.push([start, end]);
      start = text.indexOf(form, inWord ? start + 1 : end);
    }
  }
  const spans: Span[] = [];
  for (const span of found.sort(([a], [b]) => a - b)) {
    const last = spans.at(-1);
    if (last && span[0] < last[1]) last[1] = Math.max(last[1], span[1]);
    else spans.push(span);
  }
  return spans;
}
