export { abortable } from './abortable.ts';
export { captureOutput, captureProgram, MAX_OUTPUT_BYTES } from './capture.ts';
export { beforeDying } from './last-rites.ts';
export { type Leash, leashOf } from './leash.ts';
export { Revealed, reportRevealed } from './revealed.ts';
export { runProgram, type Sink, type Streams } from './run.ts';
export { type Executable, type Spawned, spawnProgram } from './spawn.ts';
export { type Held, hold, type Supervised, superviseProgram } from './supervise.ts';
