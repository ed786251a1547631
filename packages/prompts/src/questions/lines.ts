import { cancelled, type Question, type Runtime } from '@polyverb/contracts';
import { printableLine } from '@polyverb/lib-text';
import { worded } from './check.ts';
import { asTyped, offersOf } from './choices.ts';

const LINE_FEED = 0x0a;

const HINTS: Partial<Record<Question['kind'], string[]>> = {
  confirm: ['y', 'n'],
  multiline: ['an empty line ends it'],
};

type Reading = { readonly answer: unknown; readonly reason?: string };

/** Asks where `--interactive` meets a pipe, or another source of lines: one line is one answer. */
export async function askByLines(
  question: Question,
  { error }: Runtime,
  readLine: () => Promise<string> = () => nextLine(question.signal),
): Promise<unknown> {
  for (;;) {
    error(`${printableLine(question.message)}${hintsOf(question)}\n`);
    const text = await (question.kind === 'multiline' ? paragraph(readLine) : readLine());
    const { answer, reason } = read(question, text);
    const refusal = reason ?? (await question.validate?.(answer));
    if (!refusal) return answer;
    error(`  ${worded(refusal)}\n`);
  }
}

/** The lines up to an empty one, or to the end of a pipe. */
async function paragraph(readLine: () => Promise<string>): Promise<string> {
  const lines: string[] = [];
  const atEnd = (error: unknown): string => {
    if (process.stdin.readableEnded && !process.stdin.isTTY) return '';
    throw error;
  };
  for (let line = await readLine(); line; line = await readLine().catch(atEnd)) lines.push(line);
  return lines.join('\n');
}

function hintsOf(question: Question): string {
  const { kind, default: offered } = question;
  const words = HINTS[kind] ?? labelsOf(question);
  const list = words.length > 0 ? ` (${words.join(', ')})` : '';
  if (offered === undefined || kind === 'password') return list;
  return `${list} [${kind === 'confirm' ? (offered ? 'y' : 'n') : asTyped(offered)}]`;
}

function labelsOf(question: Question): string[] {
  const listed = question.kind === 'select' || question.kind === 'multiselect';
  return listed ? offersOf(question).map(({ label }) => label) : [];
}

function read(question: Question, line: string): Reading {
  const { kind } = question;
  if (['text', 'multiline', 'path', 'password'].includes(kind)) return { answer: line };
  const text = line.trim();
  if (text === '' && (question.optional || question.default !== undefined)) {
    return { answer: question.default };
  }
  if (kind === 'confirm') {
    const reason = /^(y|yes|n|no)$/i.test(text) ? undefined : 'must be y or n';
    return { answer: /^y/i.test(text), reason };
  }
  const offers = offersOf(question);
  const words = kind === 'select' ? [text] : text.split(',').flatMap((word) => word.trim() || []);
  const chosen = words.map((word) =>
    offers.find(({ value, label }) => label === word || String(value) === word),
  );
  const values = chosen.map((offer) => offer?.value);
  const reason = chosen.includes(undefined)
    ? `must be one of ${labelsOf(question).join(', ')}`
    : undefined;
  return { answer: kind === 'select' ? values[0] : values, reason };
}

/** Takes one line and puts the rest back, for the next question or for the command. */
function nextLine(signal: AbortSignal | undefined): Promise<string> {
  const { stdin } = process;
  const chunks: Buffer[] = [];
  return new Promise((resolve, reject) => {
    const finish = (line?: Buffer): void => {
      stdin.off('data', take).off('end', end).off('error', giveUp).pause();
      // A pipe that stays open would keep the process alive, so it counts only once it is read again.
      stdin.unref?.().once('newListener', () => stdin.ref());
      signal?.removeEventListener('abort', giveUp);
      if (line) resolve(new TextDecoder().decode(line).replace(/\r$/, ''));
      else reject(cancelled());
    };
    const take = (data: Buffer | string): void => {
      const chunk = Buffer.from(data);
      const end = chunk.indexOf(LINE_FEED);
      chunks.push(end < 0 ? chunk : chunk.subarray(0, end));
      if (end < 0) return;
      finish(Buffer.concat(chunks));
      if (end + 1 < chunk.length) stdin.unshift(chunk.subarray(end + 1));
    };
    const end = (): void => finish(chunks.length > 0 ? Buffer.concat(chunks) : undefined);
    const giveUp = (): void => finish();
    if (stdin.readableEnded || stdin.destroyed || signal?.aborted) return giveUp();
    signal?.addEventListener('abort', giveUp);
    stdin.on('data', take).on('end', end).on('error', giveUp).resume();
  });
}
