import { ActionError } from '@polyverb/contracts';
import type { Executable } from '@polyverb/lib-process';
import type { ExecStep, ToolStep } from '../definition/types.ts';
import { runStepProcess } from '../process/step-process.ts';
import { jsonOf } from '../templates/json-text.ts';
import { renderText } from '../templates/render.ts';
import { TemplateError } from '../templates/template-error.ts';
import { linesOf, withoutLastBreak } from '../templates/values.ts';
import { capturing, shownStream } from './capture.ts';
import { importedStep } from './imported-step.ts';
import { exitOutput, type Output, thrownOutput } from './outcome.ts';
import { noteHeldOpen } from './progress.ts';
import { inside, type Task } from './surroundings.ts';
import { Tail } from './tail.ts';

type Spawning = ToolStep | ExecStep;

async function programOf(step: Spawning, task: Task): Promise<Executable> {
  const { session, lookup, signal } = task;
  const text = (value: unknown): string => renderText(value, lookup);
  const { cwd, env } = inside(step, task, lookup, session);
  const { args: written = [] } = step;
  if (!Array.isArray(written)) {
    // A tool that is missing may well be an imported one, so that is the error to give.
    if (step.type !== 'exec') await session.launch(text(step.package), [], env, signal);
    throw new TemplateError(
      '"args" must be a list here: only an imported tool takes an object, and not in the background',
    );
  }
  const args = written.map(text);
  if (step.type === 'exec') {
    const file = text(step.cmd);
    const line = [file, ...args].join(' ');
    if (/\b(polyverb|cli4ai)\b/.test(line)) await session.maskToolsOf(line, signal);
    return { file, args, cwd, env: session.environment(env) };
  }
  const words = step.command ? [text(step.command), ...args] : args;
  return { ...(await session.launch(text(step.package), words, env, signal)), cwd };
}

const inputOf = ({ stdin }: Spawning, { lookup }: Task): string | undefined =>
  stdin === undefined ? undefined : renderText(stdin, lookup);

const notJson = (reason: string): ActionError =>
  new ActionError(`its output ${reason}`, {
    code: 'invalid_json',
    suggestions: ['Have it print one JSON value and nothing else, or use "capture": "text".'],
  });

/** A step that has failed already keeps that failure, whatever it printed. */
function captured({ capture }: Spawning, output: Output): Output {
  const { stdout = '' } = output;
  if (capture === 'line') return { ...output, stdout: withoutLastBreak(stdout) };
  if (capture === 'lines') return { ...output, json: linesOf(stdout) };
  try {
    return capture === 'json' ? { ...output, json: jsonOf(stdout, notJson) } : output;
  } catch (error) {
    return output.error ? output : { ...output, ...thrownOutput(error) };
  }
}

/** Runs a `tool` or an `exec` step. */
export async function spawnStep(step: Spawning, task: Task): Promise<Output> {
  const { session, signal, label } = task;
  const { ctx } = session;
  if (step.type !== 'exec') {
    const name = renderText(step.package, task.lookup);
    const imported = await ctx.command.service('toolbox').imported?.(ctx, name);
    if (imported) {
      const output = await importedStep(step, imported, task);
      return step.capture === 'json' ? output : captured(step, output);
    }
  }
  const input = inputOf(step, task);
  const program = await programOf(step, task);
  const inherits = step.capture === 'inherit';
  const atTerminal = inherits && session.hasTerminal('error');
  const stdin = input ?? (atTerminal ? (0 as const) : undefined);
  // Our stdout is kept for the summary, and what may hold a secret has to pass through us.
  const direct =
    atTerminal &&
    session.redactor.forms.size === 0 &&
    !/\bsecrets\s+get\b/.test(program.args.join(' '));
  const onHeldOpen = (): void =>
    noteHeldOpen(session, label, 'Give the step "waitFor": "exit" to go on without that process.');

  const output = await capturing(session, signal, async (sinks, own) => {
    const shown = direct ? () => 2 as const : sinks.shown;
    const { stdout, stderr } = inherits ? { stdout: shown(), stderr: shown() } : sinks;
    const streams = { stdin, stdout, stderr, waitFor: step.waitFor, onHeldOpen };
    return exitOutput(await runStepProcess(program, streams, { ...task, signal: own }));
  });
  return captured(step, output);
}

/** Starts a step in the background. `onFailure` is told if it fails while the run needs it. */
export async function backgroundStep(
  step: Spawning,
  task: Task,
  onFailure: (output: Output) => void,
): Promise<Output> {
  const { session } = task;
  const { background } = session;
  const stdin = inputOf(step, task);
  const program = await programOf(step, task);
  task.signal.throwIfAborted();
  const tail = new Tail(session.redactor);
  const endings: (() => void)[] = [];
  const sink = (): ((text: string) => unknown) => {
    const [shown, keep] = [shownStream(session), tail.sink()];
    endings.push(shown.end);
    return (text) => {
      const pending = shown.write(text);
      keep(text);
      return pending;
    };
  };
  const onExit = (exitCode: number): void => {
    if (exitCode === 0 || !background.needed) return;
    const printed = tail.end();
    onFailure({ ...exitOutput(exitCode), stderr: printed, printed });
  };
  return new Promise((resolve, reject) => {
    const onStart = (): void => resolve({ exitCode: 0 });
    const streams = {
      stdin,
      stdout: sink(),
      stderr: sink(),
      waitFor: 'tree',
      onStart,
      onExit,
    } as const;
    background.keep(async (end) => {
      await runStepProcess(program, streams, { ...task, signal: end }).catch(reject);
      for (const flush of endings) flush();
    });
  });
}
