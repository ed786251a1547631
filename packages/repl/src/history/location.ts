import { join } from 'node:path';
import type { Runtime } from '@polyverb/contracts';

/** A program's history file in the user's state folder, if the environment names a home. */
export function defaultHistoryFile(program: string, env: Runtime['env']): string | undefined {
  const { XDG_STATE_HOME, LOCALAPPDATA, HOME } = env;
  const windows = process.platform === 'win32' ? LOCALAPPDATA : undefined;
  const state = XDG_STATE_HOME || windows || (HOME && join(HOME, '.local', 'state'));
  const folder = program.replace(/[^\p{L}\p{N}._-]+|^\.+/gu, '_');
  return state ? join(state, folder, 'history.jsonl') : undefined;
}
