import type { Launch } from '@polyverb/contracts';
import { resolvePath } from '@polyverb/lib-files';
import type { ExecStep, ToolStep } from '../definition/types.ts';
import { runStepProcess } from '../process/step-process.ts';
import { type Lookup, render } from '../templates/render.ts';
import { textOf } from '../templates/values.ts';
import { capturing } from './capture.ts';
import { capturedJson } from './captured-json.ts';
import { exitOutput, type Output, thrownOutput } from './outcome.ts';
import type { Session } from './session.ts';

async function launchOf(
  step: ToolStep | ExecStep,
  text: (value: unknown) => string,
  session: Session,
): Promise<Omit<Launch, 'secrets'>> {
  const args = (step.args ?? []).map(text);
  const env = Object.fromEntries(Object.entries(step.env ?? {}).map(([k, v]) => [k, text(v)]));
  if (step.type === 'exec') {
    const file = text(step.cmd);
    const line = [file, ...args].join(' ');
    if (/\b(polyverb|cli4ai)\b/.test(line)) await session.maskToolsOf(line);
    return { file, args, env: session.environment(env) };
  }
  const words = step.command ? [text(step.command), ...args] : args;
  return session.launch(text(step.package), words, env);
}

/** A step that has failed already keeps that failure, whatever it printed. */
function withJson(output: Output): Output {
  try {
    return { ...output, json: capturedJson(output.stdout ?? '') };
  } catch (error) {
    return output.error ? output : { ...output, ...thrownOutput(error) };
  }
}

/** Runs a `tool` or an `exec` step. */
export async function spawnStep(
  step: ToolStep | ExecStep,
  lookup: Lookup,
  session: Session,
  signal: AbortSignal,
): Promise<Output> {
  const text = (value: unknown): string => textOf(render(value, lookup));
  const { runtime } = session.ctx;
  const cwd = step.cwd === undefined ? runtime.cwd : resolvePath(runtime, text(step.cwd));
  const input = step.stdin === undefined ? undefined : text(step.stdin);
  const launch = await launchOf(step, text, session);
  const inherits = step.capture === 'inherit';
  const atTerminal = inherits && session.hasTerminal('error');
  const stdin = input ?? (atTerminal ? 0 : undefined);

  const output = await capturing(session, signal, async (sinks, own) => {
    // Our stdout is kept for the summary, and what may hold a secret has to pass through us.
    const shown = atTerminal && session.redactor.forms.size === 0 ? () => 2 as const : sinks.shown;
    const { stdout, stderr } = inherits ? { stdout: shown(), stderr: shown() } : sinks;
    return exitOutput(await runStepProcess({ ...launch, cwd }, { stdin, stdout, stderr }, own));
  });
  return step.capture === 'json' ? withJson(output) : output;
}
