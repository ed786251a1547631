import type { AnyProgram } from '@polyverb/contracts';
import { printable, stringifyJson } from '@polyverb/lib-text';
import type { ToolStep } from '../definition/types.ts';
import { renderText } from '../templates/render.ts';
import { capturing } from './capture.ts';
import { callOptions, inputOf, outputOf } from './command-step.ts';
import type { Output } from './outcome.ts';
import { inside, type Task } from './surroundings.ts';

/** Runs a `tool` step whose tool was imported. That is a program in this process, so it gives data. */
export async function importedStep(
  step: ToolStep,
  program: AnyProgram,
  task: Task,
): Promise<Output> {
  const { session, lookup, signal, grace } = task;
  const text = (value: unknown): string => renderText(value, lookup);
  const { cwd, env } = inside(step, task, lookup, session);
  const { args = [], command = '' } = step;
  const path = text(command).trim();
  const words = Array.isArray(args) && [...(path.match(/\S+/g) ?? []), ...args.map(text)];
  const input = words ? undefined : inputOf(args, await program.find(path), task);
  const stdin = step.stdin === undefined ? '' : text(step.stdin);

  return capturing(session, signal, async (sinks, own) => {
    const output = step.capture === 'inherit' ? sinks.shown() : sinks.stdout;
    const place = { cwd, env: session.variables(env), stdin };
    const runtime = { ...place, output, error: sinks.stderr, gracePeriod: grace };
    const options = { ...callOptions(task, own), runtime };
    const outcome = await (words
      ? program.eval(words, options)
      : program.invoke(path, input, options));
    const ended = outputOf(outcome, task);
    const { json } = ended;
    if (json === undefined || json === null) return ended;
    const said = `${typeof json === 'string' ? json : stringifyJson(json)}\n`;
    // It is masked first, since a secret with its control characters spelled out would not be found.
    await output(step.capture === 'inherit' ? printable(session.redactor.text(said)) : said);
    return ended;
  });
}
