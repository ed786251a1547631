import type { Field } from '@polyverb/contracts';
import { mapPaths } from '@polyverb/lib-field';
import type { DataPath } from '@polyverb/lib-files';
import type { Layer } from './layers.ts';

/** The empty text and `-` name no file, and the pipeline expands `~` for every source. */
const NOT_RELATIVE = /^(-?$|~([/\\]|$))/;

/** A pipe, as from `--config <(…)`, is in no folder of its own. */
const PIPE = /^\/(dev\/(fd\/|stdin$)|proc\/)/;

/** A setting whose `filePath` fields start at the folder of the file that holds them. */
export function anchored(field: Field, value: unknown, at: DataPath, layer: Layer): unknown {
  return mapPaths(field, value, (text, keys) => {
    const { dirname, isAbsolute, join } = process.getBuiltinModule('node:path');
    const { file } = layer.place([...at, ...keys]);
    if (!file || PIPE.test(file) || NOT_RELATIVE.test(text) || isAbsolute(text)) return text;
    return join(dirname(file), text);
  });
}
