const NAMED: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

// Control characters, and those that reorder text. `\p{Cc}` would load Unicode tables at start-up.
const UNPRINTABLE = /[^ -~\u00a0-\u2029\u202f-\u2065\u206a-\uffff]/g;

const spellOut = (control: string): string =>
  NAMED[control] ?? `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Text for one line or cell of a terminal, with every control character spelled out. */
export function printableLine(text: string): string {
  return text.replace(UNPRINTABLE, spellOut);
}

/** As `printableLine`, but line breaks and tabs stay. */
export function printable(text: string): string {
  return text
    .replaceAll('\r\n', '\n')
    .replace(UNPRINTABLE, (control) => ('\n\t'.includes(control) ? control : spellOut(control)));
}
