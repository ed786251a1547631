/** Matches a text with a character that JavaScript counts as two, such as an emoji. */
export const HAS_PAIR = '[^\\u0000-\\uFFFF]';

const ATOMS = /\{\d+,?\d*\}|\\u[\da-f]{4}|\\x[\da-f]{2}|\\.|\[(?:\\.|[^\]\\])*\]|[^$^*+?()|]/gi;

/**
 * In a sketch, `H` is an atom that matches half of such a character, and `w` any other. Half a
 * character does no harm where the atom is not counted, and nothing after it could take the other half.
 */
const SPLITS_PAIR = /H(?!([*+?]|\{[01](,\d*)?\})?\??(\$|$|w(?![*?{])))/;

function sketchOf(atom: string): string {
  if (/^(\{\d|\\[bB\d])/.test(atom)) return atom;
  const half = new RegExp(atom);
  return half.test('\ud83d') || half.test('\ude00') ? 'H' : 'w';
}

function mayCountHalves(source: string): boolean {
  const namesPair = /[\ud800-\udfff]|\\ud[89a-f]/i.test(source);
  return namesPair || SPLITS_PAIR.test(source.replace(ATOMS, sketchOf));
}

/**
 * A `pattern` that accepts whatever a regular expression does, if there is one. JSON Schema's patterns
 * have no flags, and validators compile them as Unicode.
 */
export function patternOf({ source, flags, unicode }: RegExp): string | undefined {
  if (/[imsv]/.test(flags) || (!unicode && /\\[pPu]\{/.test(source))) return undefined;
  try {
    new RegExp(source, 'u');
    return unicode || !mayCountHalves(source) ? source : `${source}|${HAS_PAIR}`;
  } catch {
    return undefined;
  }
}
