import type { Writable } from 'node:stream';
import * as clack from '@clack/prompts';
import { cancelled, type Question, type Runtime } from '@polyverb/contracts';
import { printableLine, usesColor } from '@polyverb/lib-text';
import { asTyped, offersOf } from './choices.ts';

const SHOW_CURSOR = '\x1b[?25h';
// biome-ignore lint/suspicious/noControlCharactersInRegex: escape codes are what it looks for
const COLORS = /\x1b\[(?:[349]\d|10\d)m/g;

interface Stage {
  readonly message: string;
  readonly output: Writable;
  readonly signal: AbortSignal;
}

/** Asks with clack on stderr, until the answer is right or the person gives up. */
export async function askAtTerminal(question: Question, runtime: Runtime): Promise<unknown> {
  // One signal for each question: clack never stops listening, and would close it a second time.
  const stop = new AbortController();
  const release = watchForEnd(question, () => stop.abort());
  const output = usesColor(runtime, 'error') ? process.stderr : withoutColor(process.stderr);
  const stage = { message: printableLine(question.message), output, signal: stop.signal };
  try {
    if (question.signal?.aborted) throw cancelled(question.signal.reason);
    const typed = ['text', 'multiline', 'path', 'password'].includes(question.kind);
    const answer = await (typed ? type(question, stage) : choose(question, stage));
    if (clack.isCancel(answer)) throw cancelled();
    return answer;
  } finally {
    release();
  }
}

/** clack waits for ever when its input ends, and leaves the cursor hidden when the process does. */
function watchForEnd({ kind, signal }: Question, cancel: () => void): () => void {
  const { stdin, stderr } = process;
  const showCursor = (): unknown => stderr.write(SHOW_CURSOR);
  const onKey = (_: unknown, key?: { ctrl?: boolean; name?: string }): void => {
    if (key?.ctrl && key.name === 'z') showCursor();
    if (!key?.ctrl || key.name !== 'd') return;
    // In a line that has text, Ctrl+D deletes a character, and readline goes on reading.
    if (kind === 'text' || kind === 'password') queueMicrotask(() => stdin.isPaused() && cancel());
    else queueMicrotask(cancel);
  };
  // readline stops reading when the process comes back from Ctrl+Z.
  const resume = (): unknown => setImmediate(() => stdin.resume());
  stdin.on('keypress', onKey).on('end', cancel).on('error', cancel);
  process.on('exit', showCursor).on('SIGCONT', resume);
  signal?.addEventListener('abort', cancel);
  return () => {
    stdin.off('keypress', onKey).off('end', cancel).off('error', cancel);
    process.off('exit', showCursor).off('SIGCONT', resume);
    signal?.removeEventListener('abort', cancel);
  };
}

/** clack takes no option for colour. Bold, dim and inverse stay, since they mark the cursor. */
function withoutColor(stream: Writable): Writable {
  const write = (text: string): boolean => stream.write(text.replace(COLORS, ''));
  return new Proxy(stream, {
    get: (target, key) => (key === 'write' ? write : Reflect.get(target, key)),
  });
}

async function refusal({ validate }: Question, answer: unknown): Promise<string | undefined> {
  const reason = await validate?.(answer);
  return reason && printableLine(reason.replace(/^must/, 'It must'));
}

async function type(question: Question, stage: Stage): Promise<unknown> {
  let typed = '';
  let crash: { error: unknown } | undefined;
  // clack would leave a throw unhandled, so the prompt is closed first and it is thrown after.
  const validate = (text = ''): Promise<string | undefined> => {
    typed = text;
    return refusal(question, text).catch((error: unknown) => {
      crash = { error };
      return undefined;
    });
  };
  const offered = question.default === undefined ? undefined : asTyped(question.default);
  const answer = await (question.kind === 'password'
    ? clack.password({ ...stage, validate, clearOnError: true })
    : clack.text({ ...stage, validate, placeholder: offered, defaultValue: offered }));
  if (crash) throw crash.error;
  return clack.isCancel(answer) ? answer : typed;
}

/** These kinds have no `validate` in clack, so a wrong answer brings the question back. */
async function choose(question: Question, stage: Stage): Promise<unknown> {
  let answer = question.default;
  for (;;) {
    answer = await chooseOnce(question, stage, answer);
    const reason = clack.isCancel(answer) ? undefined : await refusal(question, answer);
    if (!reason) return answer;
    clack.log.warn(reason, { output: stage.output });
  }
}

function chooseOnce(question: Question, stage: Stage, initial: unknown): Promise<unknown> {
  if (question.kind === 'confirm') {
    return clack.confirm({ ...stage, initialValue: initial === true });
  }
  const options: clack.Option<unknown>[] = offersOf(question);
  if (question.kind === 'multiselect') {
    const initialValues = Array.isArray(initial) ? initial : [];
    return clack.multiselect({ ...stage, options, initialValues, required: false });
  }
  if (question.optional && question.default === undefined) {
    options.unshift({ value: undefined, label: '(none)' });
  }
  return clack.select({ ...stage, options, initialValue: initial });
}
