import { quote } from '@polyverb/contracts';
import { alternativesOf } from './globs.ts';
import type { Place } from './place.ts';

/** A key of a schema, ready to be compared with names in NFC. */
export interface Name {
  /** The key as it was written, without a leading `**` and slash. */
  readonly written: string;
  /** The name in NFC, unless it is a pattern. */
  readonly exact: string | undefined;
  /** What it matches, with its braces written out. None for a regular expression. */
  readonly wildcards: readonly string[];
  /** Whether it also applies in every folder below. */
  readonly deep: boolean;
  matches(name: string): boolean;
  /** The same, without regard to letter case. */
  nearly(name: string): boolean;
}

const REGEX = /^\/(.+)\/([dgimsuvy]*)$/s;
const SEPARATOR = process.platform === 'win32' ? /[/\\:]/ : /\//;

/** Reads a key of a schema. */
export function parseName(key: string, place: Place): Name {
  const deep = key === '**' || key.startsWith('**/');
  const written = key.replace(/^\*\*\//, '');
  const name = written.normalize('NFC');
  const regex = parseRegex(name, place);
  if (regex) {
    const loose = new RegExp(regex, `${regex.flags.replace('i', '')}i`);
    const matches = (other: string): boolean => regex.test(other);
    return {
      written,
      exact: undefined,
      wildcards: [],
      deep,
      matches,
      nearly: (other) => loose.test(other),
    };
  }
  refusePath(name, place);
  const wildcards = key.includes('*') ? alternativesOf(name, place) : [name];
  const loose = anyOf(wildcards.map((one) => one.toLowerCase()));
  return {
    written,
    exact: name.includes('*') || wildcards[0] !== name ? undefined : name,
    wildcards,
    deep,
    matches: anyOf(wildcards),
    nearly: (other) => loose(other.toLowerCase()),
  };
}

/** The regular expression that `/source/flags` stands for. Nothing for any other text. */
export function parseRegex(text: string, place: Place): RegExp | undefined {
  const [, source, flags = ''] = REGEX.exec(text) ?? [];
  if (source === undefined) return undefined;
  try {
    // With `g` or `y`, a test would start where the one before ended.
    return new RegExp(source, flags.replace(/[gy]/g, ''));
  } catch (error) {
    const reason = (error as Error).message.split(': ').at(-1)?.toLowerCase();
    throw place.error(`${quote(text)} is not a valid regular expression: ${reason}`, [
      'Put a backslash before a character that is meant as itself.',
    ]);
  }
}

function refusePath(name: string, place: Place): void {
  const steps = name.split(SEPARATOR);
  if (steps.includes('..') || (steps.length > 1 && steps[0] === '')) {
    throw place.error(`${quote(name)} leads outside the folder`, [
      'Name something inside it. A regular expression starts and ends with a slash.',
    ]);
  }
  if (steps.length > 1) {
    throw place.error(`${quote(name)} is a path, not a name`, [
      `Make ${quote(steps[0])} a directory, and list what it holds under its "children".`,
    ]);
  }
  if (name === '' || name === '.' || name.includes('\0')) {
    throw place.error(`${quote(name)} cannot be the name of a file or a folder`);
  }
}

function anyOf(patterns: readonly string[]): (name: string) => boolean {
  const tests = patterns.map(wildcard);
  return (name) => tests.some((matches) => matches(name));
}

/** Takes each part at its first place, so that no number of stars makes it backtrack. */
function wildcard(pattern: string): (name: string) => boolean {
  const [first = '', ...middle] = pattern.split('*');
  const last = middle.pop();
  if (last === undefined) return (name) => name === first;
  return (name) => {
    if (!name.startsWith(first) || !name.endsWith(last)) return false;
    let end = first.length;
    for (const part of middle) {
      const start = name.indexOf(part, end);
      if (start < 0) return false;
      end = start + part.length;
    }
    return end <= name.length - last.length;
  };
}
