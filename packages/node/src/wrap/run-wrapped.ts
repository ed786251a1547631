import { type ActionContext, servesRemote } from '@polyverb/contracts';
import { MAX_OUTPUT_BYTES } from '@polyverb/lib-process';
import { type Launch, runChild } from './child.ts';
import { mappingOf } from './mapping.ts';
import type { WrapOptions, WrapResult } from './options.ts';
import { wordsOf } from './words.ts';

/** The child shares a stream of the process only where the invocation itself is using it. */
function streamsOf<Args>(
  { inheritStdio = true, maxOutputBytes = MAX_OUTPUT_BYTES }: WrapOptions<Args>,
  ctx: ActionContext,
): Pick<Launch, 'stdin' | 'capture'> {
  const { command, runtime, sources } = ctx;
  const host = command.services.host?.runtime();
  const { format = 'text', output, error, stdin } = runtime;
  const forPeople = format === 'text' || format === 'table';
  const shared = !servesRemote(ctx) && forPeople && output === host?.output && error === host.error;
  const unread = stdin !== undefined && !Object.values(sources).includes('stdin');
  const input = stdin === host?.stdin ? 0 : stdin;
  return {
    stdin: unread ? input : undefined,
    capture: inheritStdio && shared ? undefined : maxOutputBytes,
  };
}

/** The action that `wrap` stands for. */
export async function runWrapped<Args>(
  options: WrapOptions<Args>,
  args: Args,
  ctx: ActionContext,
): Promise<WrapResult> {
  const { command: program, args: fixed = [], endOfOptions = false } = options;
  const words = [...fixed, ...wordsOf(await mappingOf(options, args, ctx), program, endOfOptions)];
  const result = await runChild({ program, words, ...streamsOf(options, ctx) }, ctx);
  const { exitCode, stdout = '', stderr = '' } = result;
  // Windows has exit codes of 32 bits.
  if (exitCode !== 0) ctx.setExitCode(exitCode > 0 && exitCode < 256 ? exitCode : 1);
  // A program may echo a secret that the server supplied.
  if (servesRemote(ctx))
    return { ...result, stdout: ctx.redact(stdout), stderr: ctx.redact(stderr) };
  // People are shown what the program wrote, and not this record.
  return Object.defineProperty(result, Symbol.for('polyverb.text'), { value: { stdout, stderr } });
}
