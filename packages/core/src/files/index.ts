export type { DataFile, DataPath } from './data-file.ts';
export { decodeText } from './decode.ts';
export { fileError, type Position, positionAt, syntaxError } from './file-error.ts';
export { parseJson } from './json.ts';
export { type FileOptions, MAX_BYTES, MAX_DEPTH, tooDeep, tooLarge } from './limits.ts';
export { readText } from './read.ts';
export { parseYaml } from './yaml.ts';
