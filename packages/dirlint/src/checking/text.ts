import {
  type DataFile,
  decodeText,
  type FileOptions,
  MAX_BYTES,
  parseJson,
  parseYaml,
  tooLarge,
} from '@polyverb/lib-files';
import type { LintBackend } from '../backends/backend.ts';

/** A file's text, without byte-order mark and with `\n` at the end of its lines. */
export async function readTextFrom(
  backend: LintBackend,
  path: string,
  limits: FileOptions,
): Promise<string> {
  const content = await backend.readFile(path, limits);
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  if (bytes.length > (limits.maxBytes ?? MAX_BYTES)) throw tooLarge(limits);
  return decodeText(bytes, limits.file);
}

/** The format that a file's name, or else its start, tells. */
export function formatOf(file: string, text: string): 'json' | 'yaml' {
  if (/\.ya?ml$/i.test(file)) return 'yaml';
  return /\.jsonc?$/i.test(file) || /^\s*([{[]|\/[/*])/.test(text) ? 'json' : 'yaml';
}

/** Parses a text. Only the parser that it needs is loaded. */
export async function parseData(
  text: string,
  limits: FileOptions,
  format: 'json' | 'yaml' = formatOf(limits.file, text),
): Promise<DataFile> {
  return format === 'json'
    ? parseJson(await import('jsonc-parser'), text, limits)
    : parseYaml(await import('yaml'), text, limits);
}
