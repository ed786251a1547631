import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';
import { scratch } from '../support/workspace.ts';

const workerd = createRequire(import.meta.url)('workerd').default;

/** Bundles a worker of this folder from the built packages, as Wrangler would. */
export async function bundle(name, issuer, conditions = []) {
  const { outputFiles } = await build({
    entryPoints: [join(import.meta.dirname, name)],
    bundle: true,
    format: 'esm',
    conditions: ['workerd', 'worker', 'browser', ...conditions],
    external: ['node:*'],
    define: { 'globalThis.ISSUER': JSON.stringify(issuer) },
    // The root's tsconfig.json is not a user's.
    tsconfigRaw: {},
    write: false,
    logLevel: 'silent',
  });
  return outputFiles[0].text;
}

/** Runs a bundle on a free port of loopback. Whatever it fetches goes to the issuer, and nowhere else. */
export async function startWorker(code, issuer, { date, flags }) {
  const folder = scratch({
    'worker.js': code,
    'config.capnp': `
      using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (
        services = [
          (name = "main", worker = (
            modules = [(name = "worker.js", esModule = embed "worker.js")],
            compatibilityDate = "${date}",
            compatibilityFlags = ${JSON.stringify(flags)},
            globalOutbound = "issuer",
          )),
          (name = "issuer", external = (address = "${new URL(issuer).host}", http = ())),
        ],
        sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
      );`,
  });
  const child = spawn(workerd, ['serve', 'config.capnp', '--control-fd=3'], {
    cwd: folder.path,
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  let log = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (log += text));
  const closed = once(child, 'close').then(() => folder[Symbol.dispose]());
  const [event] = await Promise.race([
    once(child.stdio[3], 'data'),
    closed.then(() => Promise.reject(new Error(log))),
  ]);
  const stop = () => {
    child.kill('SIGKILL');
    return closed;
  };
  return { url: `http://127.0.0.1:${JSON.parse(event).port}`, log: () => log, stop };
}
