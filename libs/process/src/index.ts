export { beforeDying } from './last-rites.ts';
export { type Executable, type Spawned, spawnProgram } from './spawn.ts';
export { type Supervised, superviseProgram } from './supervise.ts';
