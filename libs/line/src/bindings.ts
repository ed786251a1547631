import {
  argumentLeft,
  left,
  lineEnd,
  lineStart,
  type Motion,
  right,
  wordLeft,
  wordRight,
} from './buffer.ts';

/** A key, named like `ctrl+a` or `alt+left`. What was typed or pasted has a `text`. */
export interface Key {
  readonly name: string;
  readonly text?: string;
}

/** Other names of the same keys. */
export const SYNONYMS: Readonly<Record<string, string>> = {
  'ctrl+a': 'home',
  'ctrl+e': 'end',
  'ctrl+b': 'left',
  'ctrl+f': 'right',
  'ctrl+p': 'up',
  'ctrl+n': 'down',
  'ctrl+g': 'escape',
  'ctrl+left': 'alt+left',
  'ctrl+right': 'alt+right',
  'alt+b': 'alt+left',
  'alt+f': 'alt+right',
  'ctrl+delete': 'alt+d',
};

/** The keys that move the cursor. */
export const MOVES: Readonly<Record<string, Motion>> = {
  left,
  right,
  home: lineStart,
  end: lineEnd,
  'alt+left': wordLeft,
  'alt+right': wordRight,
};

/** The keys that delete one character. */
export const DELETES: Readonly<Record<string, Motion>> = {
  backspace: left,
  delete: right,
  'ctrl+d': right,
};

/** The keys that cut text, which Ctrl+Y puts back. */
export const CUTS: Readonly<Record<string, Motion>> = {
  'ctrl+u': lineStart,
  'ctrl+k': lineEnd,
  'ctrl+w': argumentLeft,
  'alt+backspace': wordLeft,
  'alt+d': wordRight,
};
