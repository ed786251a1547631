import type * as Yaml from 'yaml';
import type { DataBuilder } from './data-file.ts';
import { MAX_DEPTH, tooDeep } from './limits.ts';

/** The module `yaml`, as far as it is used. */
export type YamlModule = Pick<
  typeof Yaml,
  'Lexer' | 'Parser' | 'Composer' | 'isAlias' | 'isMap' | 'isScalar' | 'isSeq'
>;

const QUOTE_IT = 'If it is meant as text, put it in quotes.';

/** The library's own messages may quote the file, so only those that never do are passed on. */
const MISTAKES: { [Code in Yaml.ErrorCode]?: readonly [message: string, cure: string] | 'own' } = {
  BAD_DQ_ESCAPE: [
    'a backslash in this text starts no known escape',
    'Write a backslash as \\\\, or use single quotes.',
  ],
  BAD_INDENT: 'own',
  BAD_SCALAR_START: ['a value cannot start with this character', QUOTE_IT],
  BLOCK_AS_IMPLICIT_KEY: [
    'a value here holds ": ", or the line after it is indented too far',
    'Put the value in quotes, or line up the keys.',
  ],
  MISSING_CHAR: 'own',
  MULTILINE_IMPLICIT_KEY: [
    'expected "key: value" on this line',
    'Put a colon and a space after the key.',
  ],
  TAB_AS_INDENT: ['YAML cannot be indented with tabs', 'Indent with spaces.'],
  TAG_RESOLVE_FAILED: ['this starts with "!", and is no tag that fits its value', QUOTE_IT],
};

/** The documents of a file, each free of mistakes of syntax. */
export function* documentsOf(yaml: YamlModule, data: DataBuilder): Generator<Yaml.Document.Parsed> {
  // The library finds duplicate keys in quadratic time, so that is left to `DataBuilder`.
  const composer = new yaml.Composer({
    schema: 'core',
    resolveKnownTags: false,
    uniqueKeys: false,
  });
  for (const document of composer.compose(tokens(yaml, data), true, data.text.length)) {
    const [mistake] = document.errors;
    if (mistake) throw data.error(mistake.pos[0], ...explain(mistake));
    yield document;
  }
}

/** The syntax tree of a file's one document. */
export function composeYaml(yaml: YamlModule, data: DataBuilder): Yaml.ParsedNode | null {
  let contents: Yaml.ParsedNode | null = null;
  for (const document of documentsOf(yaml, data)) {
    // An unknown tag is only a warning, after which `password: !abc` would be an empty text.
    const tag = document.warnings.find(({ code }) => code === 'TAG_RESOLVE_FAILED');
    if (tag) throw data.error(tag.pos[0], ...explain(tag));
    const node = document.contents;
    if (!node || (yaml.isScalar(node) && node.value === null)) continue;
    if (contents) {
      const cure = 'Remove the "---" between the two.';
      throw data.error(document.range[0], 'a second YAML document starts here', cure);
    }
    contents = node;
  }
  return contents;
}

/** The composer recurses, so the depth is watched before it gets anything. */
function* tokens(yaml: YamlModule, data: DataBuilder): Generator<Yaml.CST.Token> {
  // Beside the open collections, the parser's stack holds the document and a scalar.
  const tallest = (data.options.maxDepth ?? MAX_DEPTH) + 2;
  const parser = new yaml.Parser();
  for (const lexeme of new yaml.Lexer().lex(data.text)) {
    const { offset } = parser;
    yield* parser.next(lexeme);
    if (parser.stack.length > tallest) throw tooDeep(data.options, data.at(offset));
  }
  yield* parser.end();
}

function explain({ code, message }: Yaml.YAMLError): readonly [string, ...string[]] {
  const known = MISTAKES[code];
  if (known === 'own') return [message.charAt(0).toLowerCase() + message.slice(1)];
  return known ?? ['this is not valid YAML', `Check the indentation. ${QUOTE_IT}`];
}
