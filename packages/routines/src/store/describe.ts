import type { Limits } from '../extension.ts';
import { readData, readSource } from './load.ts';
import type { Location } from './locate.ts';

/** A routine's `description`. A script's is the comment on its first line after the `#!`. */
export async function describe(location: Location, limits: Limits): Promise<string> {
  if (location.format === 'bash') {
    // Bash runs a script in any encoding, so one that we cannot read only lacks a description.
    const text = await readSource(location, limits).catch(() => '');
    return /^(?:#!.*\n)?\s*# +(?!shellcheck )(.*)/.exec(text)?.[1]?.trim() ?? '';
  }
  const { description } = Object((await readData(location, limits)).value);
  return typeof description === 'string' ? description : '';
}
