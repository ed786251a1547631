import { join } from 'node:path';
import type { AnyProgram, Command, Extension, Importers } from '@polyverb/contracts';
import type { Location } from '../store/locate.ts';
import { type ImportRecord, INDEX, readRecord } from './record.ts';
import { importerOf, sourceOf } from './source.ts';

/** A REPL or a routine opens a tool once, and so keeps one connection to its server. */
const opened = new WeakMap<Importers, Map<string, Promise<Extension>>>();

async function load(
  importers: Importers,
  { name, folder }: Location,
  record: ImportRecord,
): Promise<Extension> {
  const importer = await importerOf(importers, record.kind);
  const source = sourceOf(name, record, join(folder, '..', '..'));
  const commands = await importer.open(source, join(folder, INDEX));
  const { version, description } = record;
  return (builder) => builder.configure({ version, description }).extend(commands);
}

/** The commands of an imported tool. `host` is a command of the program that has the importers. */
export function commandsOf(
  host: Command,
  location: Location,
  record: ImportRecord,
): Promise<Extension> {
  const importers = host.service('importers');
  const tools = opened.get(importers) ?? new Map<string, Promise<Extension>>();
  const key = JSON.stringify([location.folder, record]);
  const commands = tools.get(key) ?? load(importers, location, record);
  opened.set(importers, tools.set(key, commands));
  commands.catch(() => tools.delete(key));
  return commands;
}

/** The program of the tool at a location, if it is an imported one. */
export async function programAt(
  host: Command,
  location: Location | undefined,
): Promise<AnyProgram | undefined> {
  const record = location && readRecord(location.folder);
  if (!location || !record) return undefined;
  const commands = await commandsOf(host, location, record);
  return host.service('importers').program(`${host.root.name} run ${location.name}`, commands);
}
