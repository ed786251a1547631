import { type InvocationContext, servesRemote } from '@polyverb/contracts';
import { inCI, paint, usesColor } from '@polyverb/lib-text';
import { lastLine, type Painter, type Step, type TaskView } from './view.ts';

/** One line for each thing that happens, as a log file wants it. */
function plainView({ runtime: { error } }: InvocationContext, painter: Painter): TaskView {
  return {
    start: ({ title }) => error(`${painter('>', 'cyan')} ${title}\n`),
    log: ({ title }, line) => error(`  ${painter(`${title}:`, 'dim')} ${line}\n`),
    end: (step, ending) => error(lastLine(step, ending, painter)),
  };
}

/** The list as one bar, for whoever takes the indicators' events: an MCP client, or a test. */
function progressView({ out }: InvocationContext, total: number): TaskView {
  const bar = out.progress({ total });
  let done = 0;
  return {
    start: ({ title }) => bar.update(done, title),
    log: ({ title }, line) => bar.update(done, `${title}: ${line}`),
    end({ title }, ending) {
      if (ending === 'failed') bar.fail(`${title}: failed`);
      if (ending === 'done') bar.update(++done, `${title}: done`);
    },
    close: () => (done === total ? bar.done() : bar.fail()),
  };
}

/** The views that suit whoever watches this invocation. */
export async function viewsFor(
  ctx: InvocationContext,
  steps: readonly Step[],
): Promise<TaskView[]> {
  const { runtime } = ctx;
  const { progress, error, env, format = 'text', logLevel = 'info' } = runtime;
  const views = progress ? [progressView(ctx, steps.length)] : [];
  // A program that asked for data reads stderr too, for the error.
  const readByProgram = format !== 'text' && format !== 'table' && !error.isTTY;
  if (servesRemote(ctx) || readByProgram || !['info', 'debug'].includes(logLevel)) return views;

  const painter: Painter = usesColor(runtime, 'error') ? paint : (text) => text;
  const { terminal } = ctx.command.services;
  const moves = !progress && error.isTTY && env.TERM !== 'dumb' && !inCI(runtime);
  if (!terminal || !moves || !process.stderr.isTTY) return [...views, plainView(ctx, painter)];
  const { liveView } = await import('./live-view.ts');
  return [liveView(await terminal.open(), error, steps, painter)];
}
