export {
  beforeDying,
  type Executable,
  type Spawned,
  type Supervised,
  spawnProgram,
  superviseProgram,
} from '@polyverb/lib-process';
