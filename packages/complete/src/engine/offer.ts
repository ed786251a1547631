/** One thing that can be typed. */
export interface Choice {
  readonly value: string;
  readonly description?: string;
  /** Whether the word goes on after it, as after a folder. */
  readonly partial?: boolean;
}

/** What can become of the word at the cursor. */
export interface Offer {
  /** The start of the word that stays in front of each choice, such as `--city=`. */
  readonly prefix: string;
  /** The rest of the word. Every choice starts with it. */
  readonly typed: string;
  readonly choices: readonly Choice[];
  /** Whether paths fit too. They are listed apart, since a shell may do that better. */
  readonly paths?: 'file' | 'directory';
}

/** The offer where nothing fits. */
export const NOTHING: Offer = { prefix: '', typed: '', choices: [] };

/** Of several names for one thing, the first that fits, so that no list holds it twice. */
export function firstFitting(
  names: readonly string[],
  typed: string,
  description: string | undefined,
): Choice[] {
  const value = names.find((name) => name.startsWith(typed));
  return value === undefined ? [] : [{ value, description }];
}
