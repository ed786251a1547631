import { type InvocationContext, ValidationError } from '@polyverb/contracts';
import {
  type DataFile,
  decodeText,
  type FileOptions,
  parseJson,
  parseYaml,
  readText,
  resolvePath,
  tooLarge,
} from '@polyverb/lib-files';

async function readStdin(ctx: InvocationContext, options: FileOptions): Promise<string> {
  const { runtime, surface } = ctx;
  const { stdin, maxStdinBytes } = runtime;
  // A REPL's stdin holds its next lines, and reading that to its end would end the session.
  if (stdin === undefined || surface === 'repl') {
    throw new ValidationError('--input - reads stdin, and this run has none', {
      suggestions: ['Name a file instead.'],
    });
  }
  // It can be read only once, so a `stdin` field must not get the same text again.
  Object.assign(runtime, { stdin: '' });
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of typeof stdin === 'string' ? [stdin] : stdin) {
    const bytes = typeof chunk === 'string' ? Buffer.from(chunk) : chunk;
    size += bytes.length;
    if (size > maxStdinBytes) throw tooLarge(options);
    chunks.push(bytes);
  }
  return decodeText(Buffer.concat(chunks), options.file);
}

/** A pipe or a terminal may never end, and Ctrl+C must not wait for it. */
function untilAborted(reading: Promise<string>, signal: AbortSignal): Promise<string> {
  return new Promise((resolve, reject) => {
    if (signal.aborted) reject(signal.reason);
    signal.addEventListener('abort', () => reject(signal.reason));
    reading.then(resolve, reject);
  });
}

/** YAML would read most broken JSON as something else, so what looks like JSON has to be JSON. */
function isJson(path: string, text: string): boolean {
  return /\.jsonc?$/i.test(path) || (!/\.ya?ml$/i.test(path) && /^\s*(?:[{[]|\/[/*])/.test(text));
}

/** The data of a file, or of stdin for `-`. */
export async function readData(ctx: InvocationContext, path: string): Promise<DataFile> {
  const { runtime, signal } = ctx;
  const options = {
    file: path === '-' ? 'stdin' : path,
    maxBytes: runtime.maxStdinBytes,
    raisedBy: { maxBytes: 'maxStdinBytes with .runtime()' },
  };
  const reading =
    path === '-' ? readStdin(ctx, options) : readText(resolvePath(runtime, path), options);
  const text = await untilAborted(reading, signal);
  return isJson(path, text)
    ? parseJson(await import('jsonc-parser'), text, options)
    : parseYaml(await import('yaml'), text, options);
}
