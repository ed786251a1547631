import { type DataFile, parseJson, parseYaml, readText } from '@polyverb/lib-files';
import { type Routine, workflowOf } from '../definition/routine.ts';
import type { Limits } from '../extension.ts';
import type { Location } from './locate.ts';

const raisedBy = { maxBytes: 'maxBytes (--max-bytes)', maxDepth: 'maxDepth (--max-depth)' };

/** The text of a routine's file. */
export function readSource({ path }: Location, limits: Limits): Promise<string> {
  return readText(path, { ...limits, raisedBy });
}

/** The data of a JSON or YAML routine, unchecked. */
export async function readData(location: Location, limits: Limits): Promise<DataFile> {
  const text = await readSource(location, limits);
  const options = { ...limits, raisedBy, file: location.path };
  return location.format === 'yaml'
    ? parseYaml(await import('yaml'), text, options)
    : parseJson(await import('jsonc-parser'), text, options);
}

/** Reads a routine, and checks all that needs no other routine or command. */
export async function load(location: Location, limits: Limits): Promise<Routine> {
  if (location.format !== 'bash') return workflowOf(await readData(location, limits), location);
  return { kind: 'bash', name: location.name, location, inputs: { named: new Map(), open: true } };
}
