import type { ConfigError } from '@polyverb/contracts';
import { fileError, type Position } from './file-error.ts';

/** The default limit on a file's size: 10 MiB. */
export const MAX_BYTES: number = 10 * 2 ** 20;

/** The default limit on how deep a file's lists and objects nest. */
export const MAX_DEPTH = 100;

/** How a file is named in errors, and how much of it is accepted. */
export interface FileOptions {
  /** Its name as the user knows it. */
  readonly file: string;
  readonly maxBytes?: number;
  readonly maxDepth?: number;
  /** What errors call the options that raise the limits, such as `--max-bytes`. */
  readonly raisedBy?: { readonly maxBytes?: string; readonly maxDepth?: string };
}

/** The error for a file past `maxBytes`. With a position, its aliases have made it so. */
export function tooLarge(options: FileOptions, alias?: Position): ConfigError {
  const { file, maxBytes = MAX_BYTES, raisedBy } = options;
  const limit = maxBytes % 2 ** 20 === 0 ? `${maxBytes / 2 ** 20} MiB` : `${maxBytes} bytes`;
  const subject = alias ? 'with its aliases written out, the file' : 'the file';
  return fileError(file, alias, `${subject} is larger than the limit of ${limit}`, {
    suggestions: [`Make it smaller, or raise ${raisedBy?.maxBytes ?? 'maxBytes'}.`],
  });
}

/** The error for a file past `maxDepth`. */
export function tooDeep(options: FileOptions, position: Position | undefined): ConfigError {
  const { file, maxDepth = MAX_DEPTH, raisedBy } = options;
  return fileError(file, position, `values nest deeper than the limit of ${maxDepth} levels`, {
    suggestions: [`Make it flatter, or raise ${raisedBy?.maxDepth ?? 'maxDepth'}.`],
  });
}
