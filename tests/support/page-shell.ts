import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { run } from './workspace.ts';

/** Runs the commands of one page. Its servers get free ports, in place of those that it shows. */
export class PageShell {
  #options;
  #ports = new Map();
  #stops = [];

  constructor(options) {
    this.#options = options;
  }

  /** What a command prints; for a server that is sent to the background, until it listens. */
  async run(command) {
    let output = command.endsWith(' &') ? await this.#serve(command) : await this.#finish(command);
    for (const [shown, real] of this.#ports) output = output.replaceAll(`:${real}`, `:${shown}`);
    return output.trimEnd();
  }

  close() {
    return Promise.all(this.#stops.map((stop) => stop()));
  }

  async #finish(command) {
    const line = command.replace(/(?<=(?:localhost|127\.0\.0\.1):)\d+/g, (shown) => {
      if (!this.#ports.has(shown)) throw new Error(`the page has no server on port ${shown}`);
      return this.#ports.get(shown);
    });
    return (await run('bash', ['-c', `exec 2>&1\n${line}`], this.#options)).stdout;
  }

  async #serve(command) {
    const [, line, shown] = /^(.*) --port (\d+) &$/.exec(command) ?? [];
    if (!line) throw new Error(`end it with "--port NUMBER &": ${command}`);
    const server = spawn('bash', ['-c', `exec env ${line} --port 0 2>&1`], this.#options);
    const closed = once(server, 'close');
    this.#stops.push(() => {
      server.kill();
      return closed;
    });
    let output = '';
    const listening = new Promise((resolve) => {
      server.stdout.setEncoding('utf8').on('data', (text) => {
        output += text;
        const [, real] = /http:\/\/[\w.]+:(\d+).*\n/.exec(output) ?? [];
        if (real) resolve(this.#ports.set(shown, real));
      });
    });
    await Promise.race([listening, closed]);
    return output;
  }
}
