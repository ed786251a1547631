import { PolyverbError } from '@polyverb/contracts';
import {
  type DataFile,
  type FileOptions,
  fileError,
  parseJson,
  parseYaml,
  readText,
} from '@polyverb/lib-files';
import type { Located } from '../paths.ts';
import type { ConfigOptions, Loader } from './options.ts';

type Parse = (text: string, options: FileOptions) => Promise<DataFile>;

const json: Parse = async (text, options) => parseJson(await import('jsonc-parser'), text, options);
const yaml: Parse = async (text, options) => parseYaml(await import('yaml'), text, options);
const toml: Parse = async (text, options) => (await import('./toml.ts')).parseToml(text, options);

const FORMATS = new Map([
  ['.json', json],
  ['.jsonc', json],
  ['.yaml', yaml],
  ['.yml', yaml],
  ['.toml', toml],
]);

const RAISED_BY = { maxBytes: 'maxBytes in withConfig()', maxDepth: 'maxDepth in withConfig()' };

/** The extensions that can be read, each with its dot. */
export function extensionsOf(options: ConfigOptions): string[] {
  return [...new Set([...FORMATS.keys(), ...loadersOf(options).keys()])];
}

/** Reads a file by its extension. One without a known extension is JSON or YAML. */
export async function readFile({ path, file }: Located, options: ConfigOptions): Promise<DataFile> {
  const { maxBytes, maxDepth } = options;
  const limits = { file, maxBytes, maxDepth, raisedBy: RAISED_BY };
  const text = await readText(path, limits);
  const endsName = ([extension]: [string, unknown]): boolean =>
    path.toLowerCase().endsWith(extension);
  const [, loader] = [...loadersOf(options)].find(endsName) ?? [];
  if (loader) return withoutPlaces(file, await load(loader, text, { path, file }));
  const [, parse] = [...FORMATS].find(endsName) ?? [];
  return (parse ?? (/^\s*(\{|\/[/*])/.test(text) ? json : yaml))(text, limits);
}

/** Settings that come with no text, as a file. */
export function withoutPlaces(file: string, value: unknown): DataFile {
  return { file, value, position: () => undefined, written: () => undefined };
}

function loadersOf({ loaders = {} }: ConfigOptions): Map<string, Loader> {
  return new Map(
    Object.entries(loaders).map(([end, loader]) => [
      end.toLowerCase().replace(/^\.?/, '.'),
      loader,
    ]),
  );
}

async function load(loader: Loader, text: string, { path, file }: Located): Promise<unknown> {
  try {
    return await loader(text, path);
  } catch (cause) {
    if (cause instanceof PolyverbError) throw cause;
    // A parser's own message tends to quote the file, so only its position is passed on.
    const { line, column = 1 } = Object(cause);
    const position = Number.isInteger(line) ? { line, column } : undefined;
    throw fileError(file, position, 'it cannot be parsed', {
      suggestions: ['Check its syntax.'],
      cause,
    });
  }
}
