import { join } from 'node:path';
import { ActionError, type ImportKind } from '@polyverb/contracts';
import type { Origin } from './origin.ts';

// An `import` of `node:fs` would load its streams too, which a call does not need.
const { readFileSync, existsSync } = process.getBuiltinModule('node:fs');

/** What an imported tool has in place of a manifest. Every run reads it, so it is small. */
export const RECORD = '.polyverb-import.json';

/** The list of its commands, which a run does not read. */
export const COMMANDS = 'commands.json';

/** The folder of its importer's own files. */
export const INDEX = 'index';

/** What is known of an imported tool without its importer. */
export interface ImportRecord extends Origin {
  readonly importVersion: 1;
  readonly kind: ImportKind;
  readonly location: string;
  readonly version: string;
  readonly integrity: string;
  readonly description?: string;
  /** The variables that its commands read secrets from. */
  readonly secrets?: readonly string[];
}

/** One entry of the list of commands. */
export interface Listed {
  readonly description?: string;
  readonly mutation?: boolean;
  /** Differs when the command does. */
  readonly hash: string;
}

function unusable(path: string, problem: string, cure: string): ActionError {
  return new ActionError(`${path} ${problem}`, { code: 'bad_tool', suggestions: [cure] });
}

function readOurs(path: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(readFileSync(path, 'utf8')));
  } catch {
    throw unusable(path, 'is damaged', 'Run "polyverb install", or "polyverb update".');
  }
}

/** The record in a tool's folder, if the tool was imported. */
export function readRecord(folder: string): ImportRecord | undefined {
  const path = join(folder, RECORD);
  if (!existsSync(path)) return undefined;
  const record = readOurs(path);
  if (record.importVersion === 1) return record as unknown as ImportRecord;
  throw unusable(path, 'is of a version that this Polyverb cannot read', 'Update Polyverb.');
}

/** An imported tool's commands, by their paths. */
export function readCommands(folder: string): Map<string, Listed> {
  return new Map(Object.entries(readOurs(join(folder, COMMANDS)) as Record<string, Listed>));
}
