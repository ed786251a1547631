import type { Extension, Host } from '@polyverb/contracts';
import { capture } from './capture.ts';
import { Channel } from './channel.ts';
import { divert } from './divert.ts';
import { lendRequire } from './lend-require.ts';
import { main } from './main.ts';
import { ProcessStdin } from './stdin/process-stdin.ts';
import { stdinSource } from './stdin/source.ts';
import { terminal } from './terminal/service.ts';

function workingDirectory(): string | undefined {
  try {
    return process.cwd();
  } catch {
    // The folder was deleted. A command that needs no file can still run.
    return undefined;
  }
}

/** Connects a program to its process: argv, environment, streams, signals and exit code. */
export function withNode(): Extension {
  lendRequire();
  const stdout = new Channel('stdout');
  const stderr = new Channel('stderr');
  const stdin = new ProcessStdin();
  const host: Host = {
    runtime: () => ({
      argv: process.argv.slice(2),
      env: process.env,
      cwd: workingDirectory(),
      stdin,
      output: stdout.writer,
      error: stderr.writer,
    }),
    main: (job) => main(job, stdout, stderr).finally(() => stdin.release()),
    divert,
    openFile: async (...given) => (await import('./open-file.ts')).openFile(...given),
    capture,
  };
  return (builder) =>
    builder.feature({ id: 'node', services: { host, terminal }, sources: [stdinSource] });
}
