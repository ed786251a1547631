import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { scratch } from '../../../tests/support/workspace.ts';

/** Runs a line in a new repository with these files. `HOME` is its folder `home`. */
export async function runIn(files, program, line = '', { env, cwd = '', ...runtime } = {}) {
  const { path, remove } = scratch({ '.git/HEAD': '', ...files });
  onTestFinished(remove);
  let stderr = '';
  const outcome = await program.eval(line, {
    runtime: {
      cwd: join(path, cwd),
      env: { HOME: join(path, 'home'), ...env },
      error: (text) => {
        stderr += text;
      },
      ...runtime,
    },
  });
  return { ...outcome, stderr, message: outcome.error?.message };
}
