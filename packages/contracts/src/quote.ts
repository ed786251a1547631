const LONGEST_SHOWN = 80;

/** A value as a message shows it: text in quotes, short, and with no control characters. */
export function quote(value: unknown): string {
  const cut = (text: string): string =>
    text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text;
  let shown: string;
  if (typeof value === 'string') shown = JSON.stringify(cut(value));
  else if (Array.isArray(value)) shown = `a list of ${value.length}`;
  else if (value instanceof Date) shown = value.toJSON() ?? 'an invalid date';
  else if (typeof value === 'object' && value !== null) shown = 'an object';
  else shown = cut(String(value));
  return shown.replace(
    /[\p{Cc}\p{Bidi_Control}]/gu,
    (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
