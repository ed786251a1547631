import type { Runtime } from '@polyverb/contracts';

/** A variable that a path starts with, as in `$HOME/notes`. */
export interface Variable {
  /** As it stands in the word: `$HOME` or `${HOME}`. */
  readonly text: string;
  readonly value: string;
}

/** The variable that `typed` starts with, if the shell will expand it where it is `written`. */
export function leadingVariable(
  typed: string,
  written: string,
  env: Runtime['env'],
): Variable | undefined {
  const [text, bare, braced] = /^\$(?:(\w+)|\{(\w+)\})(?=\/)/.exec(typed) ?? [];
  const name = bare ?? braced;
  const value = name !== undefined && Object.hasOwn(env, name) ? env[name] : undefined;
  if (!text || !value) return undefined;
  const at = written.indexOf(text);
  return at >= 0 && !/['\\]/.test(written.slice(0, at)) ? { text, value } : undefined;
}
