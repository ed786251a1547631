import type * as Jsonc from 'jsonc-parser';
import { type Collection, DataBuilder, type DataFile } from './data-file.ts';
import { type FileOptions, MAX_DEPTH, tooDeep } from './limits.ts';

const BAD_NUMBER = [
  'this is not a number as JSON writes them',
  'Put it in double quotes.',
] as const;
const BAD_ESCAPE = [
  'a backslash in this text starts no known escape',
  'Write a backslash as \\\\.',
] as const;

const MISTAKES: Record<string, readonly [message: string, cure?: string]> = {
  InvalidSymbol: ['this is not valid JSON', 'Put keys and texts in straight double quotes.'],
  InvalidNumberFormat: BAD_NUMBER,
  UnexpectedEndOfNumber: BAD_NUMBER,
  PropertyNameExpected: ['expected a key in double quotes'],
  ValueExpected: ['expected a value'],
  ColonExpected: ['expected a colon after the key'],
  CommaExpected: ['expected a comma before this'],
  CloseBraceExpected: ['expected a closing }'],
  CloseBracketExpected: ['expected a closing ]'],
  EndOfFileExpected: ['expected the end of the file', 'A JSON file holds one value.'],
  UnexpectedEndOfComment: ['this comment has no closing */'],
  UnexpectedEndOfString: ['this text has no closing quote on its line'],
  InvalidUnicode: BAD_ESCAPE,
  InvalidEscapeCharacter: BAD_ESCAPE,
  InvalidCharacter: ['this text holds a control character', 'Write a tab as \\t.'],
};

/** Parses JSON with comments and trailing commas. `jsonc` is `await import('jsonc-parser')`. */
export function parseJson(
  jsonc: Pick<typeof Jsonc, 'visit' | 'printParseErrorCode'>,
  text: string,
  options: FileOptions,
): DataFile {
  const data = new DataBuilder(text, options);
  const top: unknown[] = [];
  const open: Collection[] = [];
  let key = { name: '', offset: 0 };

  const add = (value: unknown, offset: number, written?: string): void => {
    const parent = open.at(-1) ?? top;
    if (Array.isArray(parent)) data.add(parent, parent.length, value, { offset, written });
    else data.add(parent, key.name, value, { offset: key.offset, written });
  };
  const begin = (collection: Collection, offset: number): void => {
    if (open.length >= (options.maxDepth ?? MAX_DEPTH)) throw tooDeep(options, data.at(offset));
    add(collection, offset);
    open.push(collection);
  };

  const visitor: Jsonc.JSONVisitor = {
    onObjectBegin: (offset) => begin({}, offset),
    onArrayBegin: (offset) => begin([], offset),
    onObjectEnd: () => void open.pop(),
    onArrayEnd: () => void open.pop(),
    onObjectProperty(name, offset) {
      key = { name, offset };
    },
    onLiteralValue(value, offset, length) {
      const quoted = typeof value === 'string';
      add(value, offset, quoted ? undefined : data.text.slice(offset, offset + length));
    },
    onError(code, offset) {
      // The parser reads 00501 as several numbers, and would ask for a comma between them.
      const padded = offset > 0 && /^0\d/.test(data.text.slice(offset - 1, offset + 1));
      const mistake = padded ? BAD_NUMBER : MISTAKES[jsonc.printParseErrorCode(code)];
      const [message, cure] = mistake ?? ['this is not valid JSON'];
      throw data.error(offset, message, ...(cure ? [cure] : []));
    },
  };
  jsonc.visit(data.text, visitor, { allowTrailingComma: true, allowEmptyContent: true });
  return data.finish(top);
}
