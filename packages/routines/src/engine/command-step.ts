import { ActionError, type AnyProgram, type Command, servesRemote } from '@polyverb/contracts';
import { publicError } from '@polyverb/lib-remote';
import { toJson } from '@polyverb/lib-text';
import type { CommandStep } from '../definition/types.ts';
import { render } from '../templates/render.ts';
import { TemplateError } from '../templates/template-error.ts';
import { isRecord, kindOf } from '../templates/values.ts';
import { capturing } from './capture.ts';
import { exitOutput, type Output, thrownOutput } from './outcome.ts';
import type { Task } from './surroundings.ts';

/** Texts are read by their field's type, as `--var id=3` needs. One for a list is not split. */
function inputOf(args: Record<string, unknown>, command: Command): object {
  const lists = command.fields.filter(({ type }) => type === 'array').map(({ name }) => name);
  return Object.fromEntries(
    Object.entries(args).map(([name, value]) => [
      name,
      typeof value === 'string' && lists.includes(name) ? [value] : value,
    ]),
  );
}

/** Runs a `command` step, through the program's own pipeline, interceptors included. */
export async function commandStep(step: CommandStep, task: Task): Promise<Output> {
  const { session, lookup, signal, cwd, env, grace } = task;
  const { ctx, redactor, setting } = session;
  // The check before the run has found both the program and the command.
  const program = setting.program as AnyProgram;
  // A copy, since the action may change what it is given.
  const args = toJson(render(step.args ?? {}, lookup));
  if (!isRecord(args)) throw new TemplateError(`"args" must give an object (got ${kindOf(args)})`);
  const command = (await program.find(step.command)) as Command;
  // The call learns its secrets by itself, unless it fails before it reads its input.
  for (const { name, secret } of command.fields) if (secret) redactor.add(args[name]);

  // Only what a routine sets takes the place of the command's own runtime.
  const moved = {
    ...(cwd !== ctx.runtime.cwd && { cwd }),
    ...(Object.keys(env).length > 0 && { env: { ...ctx.runtime.env, ...env } }),
  };

  return capturing(session, signal, async ({ stdout, stderr }, own) => {
    const { runtime, ...options } = setting.invokeOptions ?? {};
    const outcome = await program.invoke(step.command, inputOf(args, command), {
      ...options,
      surface: 'routine',
      origin: ctx.origin,
      auth: ctx.auth,
      redactor,
      encoding: 'text',
      interactive: false,
      signal: own,
      runtime: { ...runtime, ...moved, output: stdout, error: stderr, gracePeriod: grace },
    });
    if (outcome.ok) return { ...exitOutput(outcome.exitCode), json: toJson(outcome.result) };
    if (!servesRemote(ctx)) throw outcome.error;
    const { message, code, suggestions } = publicError(outcome.error, ctx.runtime.error);
    return thrownOutput(
      new ActionError(message, { code, suggestions, exitCode: outcome.exitCode }),
    );
  });
}
