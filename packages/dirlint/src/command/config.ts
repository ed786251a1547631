import { resolve } from 'node:path';
import { quote } from '@polyverb/contracts';
import { BOOLEAN, type Expectation, OBJECT, Place } from '../schema/place.ts';
import { compile, type Rule } from '../schema/rules.ts';
import type { DirlintConfig, ValidateOptions } from '../schema/types.ts';
import { findConfig, readConfig } from './config-file.ts';

/** The format of config files that this release reads and writes. */
export const VERSION = 1;

/** A config file that was found sound. */
export interface Config {
  readonly path: string;
  readonly rules: readonly Rule[];
  readonly options: ValidateOptions;
  readonly warnings: readonly string[];
}

const isText = (value: unknown): boolean => typeof value === 'string';
const COUNT: Expectation = ['a whole number above 0', (n) => Number.isInteger(n) && Number(n) > 0];

/** The keys of a config file. */
export const CONFIG_KEYS: Readonly<Record<string, Expectation>> = {
  $schema: ['a path or a URL', isText],
  version: [String(VERSION), (value) => value === VERSION],
  schema: OBJECT,
  ignore: ['a list of texts', (value) => Array.isArray(value) && value.every(isText)],
  gitignore: BOOLEAN,
  strict: BOOLEAN,
  maxBytes: COUNT,
  maxDepth: COUNT,
};

const EXAMPLE = '{ "schema": { "README.md": { "type": "file" } } }';

/** Reads and checks the config that is named, or else the one that holds for a folder. */
export async function loadConfig(cwd: string, folder: string, named?: string): Promise<Config> {
  const name = named ?? findConfig(cwd, folder);
  const source = await readConfig(cwd, name);
  const place = new Place(source);
  const config = place.object(source.value ?? {}, 'the config', EXAMPLE);
  if (typeof config.version === 'number' && config.version > VERSION) {
    const message = `it has version ${config.version}, and this release reads version ${VERSION}`;
    throw place.at('version').error(message, ['Update Polyverb.']);
  }
  const stray = Object.keys(config).find((key) => key !== 'schema' && Object(config[key]).type);
  if (stray !== undefined) {
    throw place
      .at(stray)
      .error(`${quote(stray)} belongs under "schema"`, [`For example: ${EXAMPLE}`]);
  }
  place.checkKeys(config, CONFIG_KEYS, 'the config');
  const { schema, ...options } = config as Partial<DirlintConfig>;
  if (!schema) throw place.error('the config has no "schema"', [`For example: ${EXAMPLE}`]);
  const warnings: string[] = [];
  const rules = compile(schema, place.at('schema'), (warning) => warnings.push(warning));
  return { path: resolve(cwd, name), rules, options, warnings };
}
