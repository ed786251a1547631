// Loaded before the entry of a Polyverb program. It takes the place of `cli()`, and answers one request.
import { json } from 'node:stream/consumers';
import {
  type Builder,
  defineInterceptor,
  type InvokeOptions,
  type LooseProgram,
  type Outcome,
  type RunOptions,
  toPolyverbError,
} from '@polyverb/contracts';
import { publicError, readResult } from '@polyverb/lib-remote';
import { hasFiles, stringifyJson } from '@polyverb/lib-text';
import { describe } from '../bridge/describe.ts';
import { MARK_VARIABLE, type Message, type Request, RICH, type Value } from '../bridge/protocol.ts';

const TAKEOVER = Symbol.for('polyverb.cli');
const mark = process.env[MARK_VARIABLE];
const write = process.stdout.write.bind(process.stdout);

function send(message: Message): Promise<void> {
  const line = `${mark}${stringifyJson(message)}\n`;
  return new Promise((resolve) => write(line, () => resolve()));
}

function sendError(thrown: unknown): Promise<void> {
  const error = publicError(toPolyverbError(thrown), (text) => process.stderr.write(text));
  return send({ type: 'error', error });
}

/** The program, with each command giving its `confirm` question in place of its result. */
function questioning(program: LooseProgram): [LooseProgram, InvokeOptions['confirm']] {
  let question: string | false = false;
  const meta = { name: 'question', order: Number.MIN_SAFE_INTEGER };
  const instead = defineInterceptor(meta, () => ({ execute: () => question }));
  const note = (text: string): boolean => {
    question = text;
    return true;
  };
  return [(program as unknown as Builder).intercept(instead) as unknown as LooseProgram, note];
}

async function call(
  program: LooseProgram,
  { type, path, input, surface, confirmed }: Exclude<Request, { type: 'describe' }>,
  options: RunOptions,
): Promise<Outcome> {
  const carried = async (value: unknown): Promise<Value> => {
    if (!hasFiles(value)) return { value, rich: RICH in Object(value) };
    const command = (await program.find(path)) ?? (await program.find(''));
    return { value: await readResult(value, command, options.runtime), files: true };
  };
  let streamed = false;
  const [called, confirm] =
    type === 'question' ? questioning(program) : [program, confirmed ? () => true : undefined];
  const outcome = await called.invoke(path, input, {
    ...options,
    surface,
    confirm,
    interactive: false,
    runtime: {
      ...options.runtime,
      progress: (progress) =>
        ['start', 'update'].includes(progress.type) && send({ type: 'progress', progress }),
    },
    async stream(items) {
      streamed = true;
      for await (const item of items) await send({ type: 'item', ...(await carried(item)) });
    },
  });
  try {
    if (!outcome.ok) throw outcome.error;
    await send({
      type: 'result',
      exitCode: outcome.exitCode,
      streamed,
      ...(await carried(outcome.result)),
    });
  } catch (error) {
    await sendError(error);
  }
  return outcome;
}

async function answer(
  request: Request,
  program: LooseProgram,
  options?: RunOptions,
): Promise<Outcome> {
  Reflect.deleteProperty(globalThis, TAKEOVER);
  if (request.type === 'describe') {
    await send({ type: 'result', exitCode: 0, value: await describe(program) });
    // No command has run, so what follows `cli()` in the entry must not run either.
    process.exit(0);
  }
  const controller = new AbortController();
  return (await program.find('')).service('host').main({
    run: () => call(program, request, { ...options, signal: controller.signal }),
    abort: (reason) => controller.abort(reason),
  });
}

if (mark) {
  delete process.env[MARK_VARIABLE];
  const request = (await json(process.stdin)) as Request;
  Reflect.set(globalThis, TAKEOVER, answer.bind(undefined, request));
}
