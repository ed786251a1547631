import type { Socket } from 'node:net';
import {
  type JSONRPCMessage,
  ReadBuffer,
  serializeMessage,
  type Transport,
} from '@modelcontextprotocol/client';
import { type Held, hold, MAX_OUTPUT_BYTES } from '@polyverb/lib-process';
import type { McpCommand } from '../options.ts';

/** The milliseconds that a server gets to end once its input has, and then once it is told to. */
const PATIENCE = { input: 200, signal: 2000 };

/** The variables that any program needs, on Unix or on Windows. */
const BASIC =
  /^(HOME|LANG|LOGNAME|PATH|SHELL|TERM|TMPDIR|USER|(LOCAL)?APPDATA|COMSPEC|HOME(DRIVE|PATH)|PATHEXT|PROGRAMFILES|SYSTEM(DRIVE|ROOT)|TEMP|USER(NAME|PROFILE))$/i;

/**
 * A server in a process of its own. Unlike the official transport, it does not keep this process
 * alive, and it ends all that the server has started: under `npx`, that is the server itself.
 */
export class ProcessTransport implements Transport {
  onmessage?: (message: JSONRPCMessage) => void;
  onerror?: (error: Error) => void;
  onclose?: () => void;
  /** The end of what the server has logged. The client tells stdio by this and by `pid`. */
  stderr = '';
  pid: number | undefined;
  /** Once it has ended: its exit code, or why it could not start or go on. */
  end: number | Error | undefined;
  readonly #server: McpCommand;
  #held: Held | undefined;

  constructor(server: McpCommand) {
    this.#server = server;
  }

  async start(): Promise<void> {
    const { command: file, args = [], env, cwd } = this.#server;
    const basic = Object.entries(process.env).filter(([name]) => BASIC.test(name));
    // In a group of its own, it outlives a Ctrl+C that only cancels one call of a REPL.
    this.#held = hold({ file, args, cwd, env: { ...Object.fromEntries(basic), ...env } }, 'pipe', {
      signal: new AbortController().signal,
      attached: false,
      ending: () => ({ signal: 'SIGTERM', after: 0, deadline: PATIENCE.signal }),
    });
    const { child, ended, exited, stop } = this.#held;
    this.pid = child.pid;
    if (child.pid === undefined) await ended;
    const lines = new ReadBuffer({ maxBufferSize: MAX_OUTPUT_BYTES });
    child.stdout?.on('data', (chunk) => this.#read(lines, chunk));
    child.stderr?.setEncoding('utf8').on('data', (text) => {
      this.stderr = (this.stderr + text).slice(-4000);
    });
    child.unref();
    // On Bun, not all of them are sockets.
    for (const stream of child.stdio) (stream as Partial<Socket> | null)?.unref?.();
    exited.then(stop);
    ended.then((exitCode) => {
      this.end ??= exitCode;
      this.onclose?.();
    });
  }

  #read(lines: ReadBuffer, chunk: Buffer): void {
    try {
      lines.append(chunk);
    } catch {
      this.end = new Error('it sent a message of more than 64 MiB');
      this.#held?.stop();
    }
    for (;;) {
      try {
        const message = lines.readMessage();
        if (!message) return;
        this.onmessage?.(message);
      } catch (error) {
        this.onerror?.(error as Error);
      }
    }
  }

  async send(message: JSONRPCMessage): Promise<void> {
    this.#held?.child.stdin?.write(serializeMessage(message));
  }

  async close(): Promise<void> {
    if (this.pid === undefined || !this.#held) return;
    const { child, ended, stop } = this.#held;
    child.ref();
    child.stdin?.end();
    const timer = setTimeout(stop, PATIENCE.input);
    await ended.finally(() => clearTimeout(timer));
  }
}
