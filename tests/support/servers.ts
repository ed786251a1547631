import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { request } from 'node:http';

/** Serves a program with `serve` or `mcp`, on a free port of loopback. */
export async function listeningWith(start, program, options) {
  const controller = new AbortController();
  const { promise, resolve } = Promise.withResolvers();
  const own = { port: 0, signal: controller.signal, onListen: resolve };
  const done = start(program, { ...own, ...options });
  const { url } = await Promise.race([promise, done]);
  const stop = () => {
    controller.abort();
    return done;
  };
  return { url, stop, [Symbol.asyncDispose]: stop };
}

/** Starts a server's command as a process, on a free port of loopback. `stop` gives its exit code. */
export async function listeningProcess(args, { execPath = process.execPath, ...options } = {}) {
  const child = spawn(execPath, [...args, '--port', '0'], options);
  const exited = once(child, 'exit');
  let log = '';
  const url = await new Promise((resolve, reject) => {
    exited.then(() => reject(new Error(log)), reject);
    child.stderr.on('data', (text) => {
      log += text;
      const found = /Listening on (\S+)\n/.exec(log);
      if (found) resolve(found[1]);
    });
  });
  const stop = async () => {
    child.kill('SIGTERM');
    return (await exited)[0];
  };
  return { url, pid: child.pid, log: () => log, stop, [Symbol.asyncDispose]: stop };
}

/** Sends a request with exactly these headers: `fetch` would not send another `Host`. */
export function send(url, { body, ...options } = {}) {
  return new Promise((resolve, reject) => {
    request(url, { agent: false, ...options }, async (response) => {
      const text = (await response.setEncoding('utf8').toArray()).join('');
      resolve({ status: response.statusCode, headers: response.headers, text });
    })
      .on('error', reject)
      .end(body);
  });
}
