import type { ActionContext, Manifest } from '@polyverb/contracts';
import { type DataPath, fileError, parseJson, readText, resolvePath } from '@polyverb/lib-files';
import { printParseErrorCode, visit } from 'jsonc-parser';

/** A program that is made of a large OpenAPI document has a manifest of many megabytes. */
const LIMITS = { maxBytes: 256 * 2 ** 20, maxDepth: 500 };

const SAVE = 'Save a manifest with program.manifest({ includeHidden: true }), or name the entry.';

/** A type, a list of one shape, or an object. A key that ends in `?` may be left out. */
type Shape = 'string' | 'boolean' | 'number' | [Shape] | { [key: string]: Shape };

const FIELD: Shape = {
  ...{ name: 'string', type: 'string', required: 'boolean', options: ['string'] },
  ...{ 'negations?': ['string'], 'env?': ['string'], 'position?': 'number' },
};

/** What the comparison counts on. */
const COMMAND: Record<string, Shape> = {
  ...{ name: 'string', path: 'string', runnable: 'boolean', aliases: ['string'] },
  ...{ expose: {}, fields: [FIELD], 'scopes?': ['string'], 'builtins?': ['string'] },
  ...{ 'exclusive?': [['string']], 'together?': [['string']], 'atLeastOne?': [['string']] },
  ...{ 'inputSchema?': {}, 'outputSchema?': {}, 'variantSchemas?': [{}] },
  'http?': { 'path?': 'string' },
};
COMMAND.commands = [COMMAND];

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function* mistakesIn(value: unknown, shape: Shape, path: DataPath): Iterable<[DataPath, string]> {
  if (typeof shape === 'string') {
    if (typeof value !== shape) yield [path, `a ${shape}`];
  } else if (Array.isArray(shape)) {
    if (!Array.isArray(value)) return yield [path, 'a list'];
    for (const [index, item] of value.entries())
      yield* mistakesIn(item, shape[0], [...path, index]);
  } else {
    if (!isObject(value)) return yield [path, 'an object'];
    for (const [written, inner] of Object.entries(shape)) {
      const key = written.replace('?', '');
      if (key === written || key in value) yield* mistakesIn(value[key], inner, [...path, key]);
    }
  }
}

/** Reads a saved `program.manifest()` of any release so far. */
export async function readManifest(file: string, ctx: ActionContext): Promise<Manifest> {
  const options = { file, ...LIMITS };
  const text = await readText(resolvePath(ctx.runtime, file), options);
  const data = parseJson({ visit, printParseErrorCode }, text, options);
  const refuse = (path: DataPath | undefined, message: string, cure: string): never => {
    throw fileError(file, path && data.position(path), message, { suggestions: [cure] });
  };
  const { manifestVersion, revision, commands, entry } = Object(data.value);
  if (entry !== undefined && !Array.isArray(commands)) {
    refuse(undefined, "this is a tool's manifest, which says too little of its commands", SAVE);
  }
  if (manifestVersion > 1 || revision > 2) {
    refuse(undefined, 'a newer release of Polyverb wrote this manifest', 'Update polyverb.');
  }
  if (manifestVersion !== 1) refuse(undefined, "this is not a program's manifest", SAVE);
  for (const [path, expected] of mistakesIn(data.value, COMMAND, [])) {
    refuse(path, `${path.join('.')} must be ${expected}`, SAVE);
  }
  return data.value as Manifest;
}
