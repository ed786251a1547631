import type { ToolManifest } from '../manifest/manifest.ts';
import { variablesOf } from './origin.ts';
import { type ImportRecord, INDEX, RECORD, readCommands } from './record.ts';

/** An imported tool as a manifest would describe it. */
export function manifestOfImport(name: string, folder: string, record: ImportRecord): ToolManifest {
  const variable = (required: boolean) => (name: string) => ({ name, required, secret: true });
  return {
    file: RECORD,
    name,
    version: record.version,
    description: record.description,
    entry: INDEX,
    runtime: 'node',
    polyverb: false,
    commands: [...readCommands(folder)].map(([path, { description, mutation }]) => ({
      path: path.split(' '),
      description,
      mutation,
      args: [],
      options: [],
    })),
    env: [
      ...variablesOf(record).map(variable(true)),
      ...(record.secrets ?? []).map(variable(false)),
    ],
    dependencies: {},
    peers: [],
    served: true,
  };
}
