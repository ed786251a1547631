import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';

const INSTALLED = '/usr/lib/postgresql';
const newest = existsSync(INSTALLED) && readdirSync(INSTALLED).sort((a, b) => b - a)[0];
const program = (name) => join(INSTALLED, String(newest), 'bin', name);

/** Whether Debian's Postgres is installed. `.ci/run` sees to that. */
export const hasPostgres = existsSync(program('initdb'));

/** Postgres refuses to run as root, who therefore starts it as the user that came with it. */
function account() {
  if (process.getuid() !== 0) return {};
  const [, uid, gid] = /^postgres:[^:]*:(\d+):(\d+):/m.exec(readFileSync('/etc/passwd', 'utf8'));
  return { uid: Number(uid), gid: Number(gid) };
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Starts a server of its own on loopback. Only a `durable` one waits for the disk. */
export async function startPostgres({ durable = false } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'polyverb-postgres-'));
  const options = { ...account(), cwd: folder, env: { LC_ALL: 'C' } };
  if (options.uid) chownSync(folder, options.uid, options.gid);
  const run = (name, ...args) => promisify(execFile)(program(name), args, options);
  await run('initdb', '-D', 'data', '-U', 'test', '-A', 'trust', '-E', 'UTF8', '--no-sync');
  const port = await freePort();
  const settings = ['listen_addresses=127.0.0.1', 'unix_socket_directories=', `fsync=${durable}`];
  let server = null;
  let databases = 0;

  const postgres = {
    async start() {
      const args = ['-D', 'data', '-p', `${port}`, ...settings.flatMap((one) => ['-c', one])];
      server = spawn(program('postgres'), args, {
        ...options,
        stdio: ['ignore', 'ignore', 'pipe'],
      });
      let log = '';
      await new Promise((resolve, reject) => {
        server.stderr.on('data', (text) => {
          log = log.slice(-2000) + text;
          if (log.includes('ready to accept connections')) resolve();
        });
        server.once('exit', () => reject(new Error(`Postgres did not start: ${log}`)));
      });
    },
    /** SIGINT is its fast shutdown, and SIGQUIT is as good as a crash. */
    async stop(signal = 'SIGINT') {
      if (server.kill(signal)) await once(server, 'exit');
    },
    /** Runs SQL, and gives what `psql` prints. */
    sql: async (url, text) => (await run('psql', '-XAtq', url, '-c', text)).stdout.trim(),
    /** Makes an empty database, and gives its URL. */
    async database() {
      const name = `test${++databases}`;
      await postgres.sql(`postgres://test@127.0.0.1:${port}/postgres`, `CREATE DATABASE ${name}`);
      return `postgres://test@127.0.0.1:${port}/${name}`;
    },
    /** All that a database holds, as SQL. */
    dump: async (url) => (await run('pg_dump', '--no-owner', '--inserts', url)).stdout,
    async remove() {
      await postgres.stop('SIGQUIT');
      rmSync(folder, { recursive: true, force: true });
    },
  };
  await postgres.start();
  return postgres;
}
