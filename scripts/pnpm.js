import { installAndRun } from './toolchain.js';

process.exitCode = installAndRun(process.argv.slice(2));
