import { ActionError } from '@polyverb/contracts';
import { abortable } from './abort.ts';
import { type Output, thrownOutput } from './outcome.ts';
import type { Session } from './session.ts';

const MAX_OUTPUT_BYTES = 64 * 2 ** 20;

const GARBLED =
  'warning: captured output holds U+FFFD, which stands for bytes that are not UTF-8. Pass such data in a file.\n';

/** Where the output of a step goes. */
export interface Sinks {
  /** Keeps it. */
  readonly stdout: (text: string) => unknown;
  /** Keeps it, and shows it on our stderr. */
  readonly stderr: (text: string) => unknown;
  /** Makes a sink that only shows it on our stderr. */
  readonly shown: () => (text: string) => unknown;
}

function tooMuch(limit: number): ActionError {
  const size = limit % 2 ** 20 === 0 ? `${limit / 2 ** 20} MiB` : `${limit} bytes`;
  return new ActionError(`it wrote more than the limit of ${size}`, {
    code: 'limit',
    suggestions: ['Have it write to a file, or raise maxOutputBytes (--max-output-bytes).'],
  });
}

/** Runs work that writes, and adds what it wrote to its output, also when it throws. */
export function capturing(
  { ctx, masker, setting }: Session,
  signal: AbortSignal,
  work: (sinks: Sinks, signal: AbortSignal) => Promise<Output>,
): Promise<Output> {
  const { maxOutputBytes = MAX_OUTPUT_BYTES } = setting.limits;
  return abortable(signal, async (controller) => {
    const kept = { stdout: '', stderr: '' };
    const endings: (() => void)[] = [];
    let room = maxOutputBytes;
    const keep = (name: keyof typeof kept, text: string): void => {
      room -= Buffer.byteLength(text);
      if (room >= 0) kept[name] += text;
      else controller.abort(tooMuch(maxOutputBytes));
    };
    const shown: Sinks['shown'] = () => {
      const stream = masker.stream(ctx.runtime.error);
      endings.push(stream.end);
      return stream.write;
    };
    const show = shown();
    const stderr = (text: string): unknown => {
      keep('stderr', text);
      return show(text);
    };
    const sinks = { stdout: (text: string) => keep('stdout', text), stderr, shown };
    const output = await work(sinks, controller.signal).catch(thrownOutput);
    for (const end of endings) end();
    if (kept.stdout.includes('\uFFFD')) ctx.runtime.error(GARBLED);
    // Output that was cut off could end in the first half of a secret.
    return room < 0 ? thrownOutput(tooMuch(maxOutputBytes)) : { ...kept, ...output };
  });
}
