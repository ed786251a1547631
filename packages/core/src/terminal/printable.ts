const NAMED: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

const spellOut = (control: string): string =>
  NAMED[control] ?? `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Text for one line or cell of a terminal, with every control character spelled out. */
export function printableLine(text: string): string {
  return text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, spellOut);
}

/** As `printableLine`, but line breaks and tabs stay. */
export function printable(text: string): string {
  return text.replace(/\r?\n|[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, (control) =>
    control.endsWith('\n') ? '\n' : control === '\t' ? control : spellOut(control),
  );
}
