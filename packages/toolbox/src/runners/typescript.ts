// Runs a TypeScript entry as the main program, where Node alone cannot: `typescript.js ENTRY WORDS…`.
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { createJiti } from 'jiti';

process.argv.splice(1, 1);
const entry = String(process.argv[1]);
// By default compiled code is kept in the temporary folder, where other users could replace it.
const home = resolve(process.env.POLYVERB_HOME || join(homedir(), '.polyverb'));
await createJiti(entry, { fsCache: join(home, 'cache', 'typescript'), jsx: true }).import(entry);
