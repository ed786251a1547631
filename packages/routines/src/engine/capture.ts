import { ActionError } from '@polyverb/contracts';
import { captureOutput, MAX_OUTPUT_BYTES } from '@polyverb/lib-process';
import { redactStream } from '@polyverb/lib-text';
import { type Output, thrownOutput } from './outcome.ts';
import type { Session } from './session.ts';
import { Tail } from './tail.ts';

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

/** A stream onto our stderr, with secrets masked. */
export function shownStream(session: Session): ReturnType<typeof redactStream> {
  const { write, end } = redactStream(session.redactor, session.ctx.runtime.error);
  return {
    write(text) {
      session.maskRevealed();
      return write(text);
    },
    end,
  };
}

/** Runs work that writes, and adds what it wrote to its output, also when it throws. */
export async function capturing(
  session: Session,
  signal: AbortSignal,
  work: (sinks: Sinks, signal: AbortSignal) => Promise<Output>,
): Promise<Output> {
  const { ctx, redactor, setting } = session;
  const { maxOutputBytes: bytes = MAX_OUTPUT_BYTES } = setting.limits;
  const endings: (() => void)[] = [];
  const shown: Sinks['shown'] = () => {
    const stream = shownStream(session);
    endings.push(stream.end);
    return stream.write;
  };
  const show = shown();
  const limit = { bytes, exceeded: () => tooMuch(bytes) };
  const tail = setting.keepsLastOutput ? new Tail(redactor) : undefined;
  const tailed = (keep: Sinks['stdout']): Sinks['stdout'] => {
    const last = tail?.sink();
    if (!last) return keep;
    return (text) => {
      session.maskRevealed();
      last(text);
      return keep(text);
    };
  };
  const output = await captureOutput(limit, signal, (keep, own) => {
    const stderr = tailed((text) => {
      keep.stderr(text);
      return show(text);
    });
    return work({ stdout: tailed(keep.stdout), stderr, shown }, own).catch(thrownOutput);
  }).catch(thrownOutput);
  session.maskRevealed();
  for (const end of endings) end();
  if (output.stdout?.includes('\uFFFD')) ctx.runtime.error(GARBLED);
  // Past the limit, the output stops anywhere: in the middle of a secret too.
  return tail && output.error?.code !== 'limit' ? { ...output, printed: tail.end() } : output;
}
