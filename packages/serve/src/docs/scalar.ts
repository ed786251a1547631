// The build runs this file and ships what it gives, so users need not install Scalar.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';

const entry = createRequire(import.meta.url).resolve('@scalar/api-reference');
const read = (path: string): string => readFileSync(join(entry, '../..', path), 'utf8');

/** Scalar's version. */
export const version: string = JSON.parse(read('package.json')).version;

/** Scalar's standalone script, gzipped, as base64. */
export const gzipped: string = gzipSync(read('dist/browser/standalone.js')).toString('base64');

/** Scalar's licence. Its main package has no copy; this one is from the same repository. */
export const licence: string = read('../api-client/LICENSE');
