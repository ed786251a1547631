import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { fromMcp } from '@polyverb/connect';
import { createProgram } from 'polyverb';
import { onTestFinished } from 'vitest';

/** The entry of a reference server, `everything` or `filesystem`. */
export const reference = (name) =>
  createRequire(import.meta.url).resolve(`@modelcontextprotocol/server-${name}/dist/index.js`);

/** A server that speaks the protocol by hand, so that it can misbehave. */
export const scripted = fileURLToPath(new URL('scripted-server.js', import.meta.url));

/** A program with a server's tools, whose connection ends with the test. */
export async function programOf(server, cleanUp = onTestFinished) {
  const tools = await fromMcp(server);
  cleanUp(() => tools.close());
  return createProgram('app').extend(tools);
}

/** Runs a command line in process, and gives what it printed. */
export async function line(program, words, { runtime, ...options } = {}) {
  const printed = { stdout: '', stderr: '' };
  const output = (text) => (printed.stdout += text);
  const error = (text) => (printed.stderr += text);
  const { exitCode } = await program.eval(words, {
    surface: 'cli',
    print: true,
    runtime: { output, error, stdin: undefined, ...runtime },
    ...options,
  });
  return { exitCode, ...printed };
}

export function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}
