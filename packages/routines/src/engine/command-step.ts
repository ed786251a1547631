import {
  ActionError,
  type AnyProgram,
  type Command,
  type InvokeOptions,
  type Outcome,
  servesRemote,
} from '@polyverb/contracts';
import { publicError } from '@polyverb/lib-remote';
import { toJson } from '@polyverb/lib-text';
import type { CommandStep } from '../definition/types.ts';
import { render } from '../templates/render.ts';
import { TemplateError } from '../templates/template-error.ts';
import { isRecord, kindOf } from '../templates/values.ts';
import { capturing } from './capture.ts';
import { exitOutput, type Output, thrownOutput } from './outcome.ts';
import type { Task } from './surroundings.ts';

/** A step's `args` as an input. Texts are read by their field's type, and one for a list is not split. */
export function inputOf(
  written: unknown,
  command: Command | undefined,
  { session, lookup }: Task,
): object {
  // A copy, since the action may change what it is given.
  const args = toJson(render(written, lookup));
  if (!isRecord(args)) throw new TemplateError(`"args" must give an object (got ${kindOf(args)})`);
  const fields = command?.fields ?? [];
  // The call learns its secrets by itself, unless it fails before it reads its input.
  for (const { name, secret } of fields) if (secret) session.redactor.add(args[name]);
  const lists = fields.filter(({ type }) => type === 'array').map(({ name }) => name);
  return Object.fromEntries(
    Object.entries(args).map(([name, value]) => [
      name,
      typeof value === 'string' && lists.includes(name) ? [value] : value,
    ]),
  );
}

/** What every call that a step makes in this process has. */
export function callOptions(
  { session: { ctx, redactor } }: Task,
  signal: AbortSignal,
): InvokeOptions {
  const { origin, auth } = ctx;
  return {
    surface: 'routine',
    origin,
    auth,
    redactor,
    encoding: 'text',
    interactive: false,
    signal,
  };
}

/** How such a call ended, as the step's output. */
export function outputOf(outcome: Outcome, { session: { ctx } }: Task): Output {
  if (outcome.ok) return { ...exitOutput(outcome.exitCode), json: toJson(outcome.result) };
  if (!servesRemote(ctx)) throw outcome.error;
  const { message, code, suggestions } = publicError(outcome.error, ctx.runtime.error);
  return thrownOutput(new ActionError(message, { code, suggestions, exitCode: outcome.exitCode }));
}

/** Runs a `command` step, through the program's own pipeline, interceptors included. */
export async function commandStep(step: CommandStep, task: Task): Promise<Output> {
  const { session, signal, cwd, env, grace } = task;
  const { ctx, setting } = session;
  // The check before the run has found both the program and the command.
  const program = setting.program as AnyProgram;
  const input = inputOf(step.args ?? {}, await program.find(step.command), task);

  // Only what a routine sets takes the place of the command's own runtime.
  const moved = {
    ...(cwd !== ctx.runtime.cwd && { cwd }),
    ...(Object.keys(env).length > 0 && { env: { ...ctx.runtime.env, ...env } }),
  };

  return capturing(session, signal, async ({ stdout, stderr }, own) => {
    const { runtime, ...options } = setting.invokeOptions ?? {};
    const outcome = await program.invoke(step.command, input, {
      ...options,
      ...callOptions(task, own),
      runtime: { ...runtime, ...moved, output: stdout, error: stderr, gracePeriod: grace },
    });
    return outputOf(outcome, task);
  });
}
