import {
  ConfigError,
  type InvocationContext,
  listOf,
  type StandardSchemaV1,
  type ValueOrigin,
} from '@polyverb/contracts';
import { type DataFile, type DataPath, fileError } from '@polyverb/lib-files';
import { applySchema } from '../apply-schema.ts';
import { isPresent, type Located, locate } from '../paths.ts';
import { isTable, overlay, valueAt } from '../plain-data.ts';
import { programName } from '../program-name.ts';
import { extensionsOf, readFile, withoutPlaces } from './formats.ts';
import type { ConfigOptions } from './options.ts';
import { search } from './search.ts';

/** The settings of one file, or of all as `schema` has reshaped them. */
export interface Layer {
  readonly value: unknown;
  /** Such as `tasks.config.yaml:3`. */
  origin(path: DataPath): string;
  /** The same in parts, with the file's absolute path. Settings that no file holds have none. */
  place(path: DataPath): Pick<ValueOrigin, 'file' | 'line'>;
  written(path: DataPath): string | undefined;
}

/** Settings, and the absolute path of the file that they were read from, if there is one. */
type Loaded = DataFile & { readonly location?: string };

/** The settings in force, nearest first. `named` is the file that `--config` names. */
export async function loadLayers(
  options: ConfigOptions,
  named: string | undefined,
  ctx: InvocationContext,
): Promise<Layer[]> {
  const layers = (await loadFiles(options, named, ctx)).flatMap(layerOf);
  return options.schema && layers.length > 0 ? [await reshape(layers, options.schema)] : layers;
}

async function loadFiles(
  options: ConfigOptions,
  named: string | undefined,
  ctx: InvocationContext,
): Promise<Loaded[]> {
  const { config, cwd, env } = ctx.runtime;
  if (named === '') throw new ConfigError('the name of the config file is empty');
  if (config && (named === undefined || cwd === undefined)) {
    return [withoutPlaces('the config', config)];
  }
  if (options.loadConfig) {
    const settings = await options.loadConfig(listOf(named ?? options.files), ctx);
    const location = named && cwd !== undefined ? locate(named, cwd, env).path : undefined;
    return [{ ...withoutPlaces(named ?? 'the config', settings), location }];
  }
  const files: Loaded[] = [];
  for (const file of findFiles(options, named, ctx)) {
    files.push({ ...(await readFile(file, options)), location: file.path });
  }
  return files;
}

function findFiles(
  options: ConfigOptions,
  named: string | undefined,
  { command, runtime: { cwd, env } }: InvocationContext,
): Located[] {
  if (cwd === undefined) {
    if (named === undefined) return [];
    throw fileError(named, undefined, 'no file can be read, since the runtime has no cwd', {
      suggestions: ['Add withNode() to the program, or give the runtime a cwd.'],
    });
  }
  if (named !== undefined) return [locate(named, cwd, env)];
  if (options.files !== undefined) {
    const listed = listOf(options.files).map((file) => locate(file, cwd, env));
    return listed.filter(isPresent).slice(0, 1);
  }
  const system = process.platform === 'win32' ? undefined : '/etc';
  return search({
    name: programName(command),
    extensions: extensionsOf(options),
    cwd,
    env,
    system,
  });
}

function layerOf({ file, location, value, position, written }: Loaded): Layer[] {
  if (value === undefined || value === null) return [];
  if (!isTable(value)) {
    const found = Array.isArray(value) ? 'a list' : 'a single value';
    throw fileError(file, position([]), `expected keys with values, and found ${found}`, {
      suggestions: [
        'Write "key: value" in YAML, {"key": "value"} in JSON, or key = "value" in a .toml file.',
      ],
    });
  }
  const origin = (path: DataPath): string => {
    const line = position(path)?.line;
    return line === undefined ? file : `${file}:${line}`;
  };
  const place: Layer['place'] = (path) => {
    const line = position(path)?.line;
    return { ...(location && { file: location }), ...(line !== undefined && { line }) };
  };
  return [{ value, origin, place, written }];
}

/** A schema sees all files as one, or its defaults would hide the values of the farther ones. */
async function reshape(layers: readonly Layer[], schema: StandardSchemaV1): Promise<Layer> {
  const merged = Object(layers.map((layer) => layer.value).reduce(overlay));
  const holder = (path: DataPath): Layer | undefined =>
    layers.find((layer) => (valueAt(layer.value, path) ?? null) !== null);
  const origin = (path: DataPath): string =>
    holder(path)?.origin(path) ??
    layers.map((layer) => layer.origin([]).replace(/:\d+$/, '')).join(', ');
  const value = await applySchema(schema, merged, (path) =>
    path.length > 0 ? `${origin(path)}: ${path.join('.')}` : origin(path),
  );
  const written = (path: DataPath): string | undefined =>
    valueAt(value, path) === valueAt(merged, path) ? holder(path)?.written(path) : undefined;
  // A key that the schema has made is of its parent's file, or else of the only file that there is.
  const place: Layer['place'] = (path) => {
    if (path.length > 0) return holder(path)?.place(path) ?? place(path.slice(0, -1));
    const file = layers.length === 1 ? layers[0]?.place([]).file : undefined;
    return file ? { file } : {};
  };
  return { value, origin, place, written };
}
