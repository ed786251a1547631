import { didYouMean, quote } from '@polyverb/contracts';
import { doubtAbout } from './globs.ts';
import { type Name, parseName, parseRegex } from './names.ts';
import { BOOLEAN, type Expectation, OBJECT, Place } from './place.ts';
import type { DirectoryEntry, FileEntry, Validator } from './types.ts';

/** One entry of a schema, checked and with its defaults. */
export interface Rule extends Name {
  readonly id: number;
  /** Nothing for a forbidden name of either type. */
  readonly type: 'file' | 'directory' | undefined;
  readonly required: boolean;
  readonly forbidden: boolean;
  readonly strict: boolean | undefined;
  readonly validate: Exclude<Validator, `/${string}`> | undefined;
  readonly content: string | Uint8Array | undefined;
  readonly children: readonly Rule[];
}

const SHARED: Record<string, Expectation> = {
  type: ['file or directory', (value) => value === 'file' || value === 'directory'],
  required: BOOLEAN,
  forbidden: BOOLEAN,
};

const KEYS: Record<'file' | 'directory', Record<string, Expectation>> = {
  file: {
    ...SHARED,
    validate: ['a function, a Standard Schema, a /regex/, json, strict-json or yaml', isValidator],
    content: ['text or bytes', (value) => typeof value === 'string' || value instanceof Uint8Array],
  },
  directory: { ...SHARED, strict: BOOLEAN, children: OBJECT },
};

function isValidator(value: unknown): boolean {
  if (typeof value === 'string') return /^(json|strict-json|yaml|\/.+\/[dgimsuvy]*)$/s.test(value);
  return typeof value === 'function' || value instanceof RegExp || '~standard' in Object(value);
}

function isRegexText(value: unknown): value is `/${string}` {
  return typeof value === 'string' && value.startsWith('/');
}

/** Checks a whole schema, and turns it into rules. A mistake is a `ConfigError`, and a doubt is warned of. */
export function compile(
  schema: unknown,
  place: Place = new Place(),
  warn?: (warning: string) => void,
): readonly Rule[] {
  // A schema may hold itself, to describe folders that nest.
  const compiled = new Map<object, Rule[]>();
  let count = 0;

  const rulesOf = (names: object, place: Place): Rule[] => {
    const known = compiled.get(names);
    if (known) return known;
    const rules: Rule[] = [];
    compiled.set(names, rules);
    for (const [key, entry] of Object.entries(names)) rules.push(ruleOf(key, entry, place.at(key)));
    return rules;
  };

  const ruleOf = (key: string, entry: unknown, place: Place): Rule => {
    const name = parseName(key, place);
    const { type, required, forbidden = false, ...rest } = checkEntry(key, entry, place);
    const { strict, validate, content, children } = rest;
    const doubt = doubtAbout(key, name, required ?? !forbidden);
    if (doubt) warn?.(place.placed(doubt));
    return {
      ...name,
      id: count++,
      type,
      required: required ?? !forbidden,
      forbidden,
      strict,
      content,
      validate: isRegexText(validate) ? parseRegex(validate, place.at('validate')) : validate,
      children: children ? rulesOf(children, place.at('children')) : [],
    };
  };

  return rulesOf(place.object(schema, 'a schema', '{ "src": { "type": "directory" } }'), place);
}

type AnyEntry = Omit<FileEntry, 'type'> & Omit<DirectoryEntry, 'type'> & Pick<Rule, 'type'>;

function checkEntry(key: string, value: unknown, place: Place): AnyEntry {
  const entry = place.object(value, `the entry ${quote(key)}`, '{ "type": "file" }');
  const { type, required, forbidden } = entry;
  if (type === 'file' || type === 'directory') {
    place.checkKeys(entry, KEYS[type], `a ${type}`);
  } else if (type !== undefined) {
    const meant = type === 'folder' ? 'directory' : String(type);
    const message = `"type" must be file or directory (got ${quote(type)})`;
    throw place.at('type').error(message, didYouMean(meant, Object.keys(KEYS)));
  } else {
    place.checkKeys(entry, { ...KEYS.file, ...KEYS.directory }, 'an entry');
    if (!forbidden) {
      throw place.error(`${quote(key)} has no type`, ['Give it the type "file" or "directory".']);
    }
  }
  if (required && forbidden) {
    throw place.error(`${quote(key)} is both required and forbidden`, ['Remove one of the two.']);
  }
  return entry as unknown as AnyEntry;
}

/** Whether a rule is `**` for folders, whose children apply beside it as well as below. */
export function isEveryFolder(rule: Rule): boolean {
  return rule.deep && rule.written === '**' && rule.type === 'directory' && !rule.forbidden;
}
