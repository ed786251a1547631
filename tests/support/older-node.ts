import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** A Node 20 from PATH, where the machine has one beside the Node that runs the tests. */
export const olderNode = process.env.PATH.split(delimiter)
  .map((folder) => join(folder, 'node'))
  .find((file) => existsSync(file) && String(execFileSync(file, ['-v'])).startsWith('v20.'));
