import { setTimeout as sleep } from 'node:timers/promises';
import { ActionError, quote } from '@polyverb/contracts';
import { abortable } from '@polyverb/lib-process';
import { LONGEST, longMilliseconds } from '../definition/duration.ts';
import type { ApprovalStep, SleepStep } from '../definition/types.ts';
import { render, renderText } from '../templates/render.ts';
import { TemplateError } from '../templates/template-error.ts';
import { halting } from './journal.ts';
import type { Output } from './outcome.ts';
import type { Task } from './surroundings.ts';

type Answer = 'approved' | 'rejected' | 'timeout';

async function pause(length: number, signal: AbortSignal): Promise<void> {
  const until = Date.now() + length;
  for (let left = length; left > 0; left = until - Date.now()) {
    await sleep(Math.min(left, LONGEST), undefined, { signal }).catch(() => {});
    signal.throwIfAborted();
  }
}

/** Runs a `sleep` step. In a job it holds no worker. */
export async function sleepStep(step: SleepStep, task: Task, name: string): Promise<Output> {
  const { session, signal, lookup } = task;
  const given = render(step.duration, lookup);
  const length = longMilliseconds(given);
  if (length === undefined) {
    throw new TemplateError(`"duration" must give a time such as "30s" (got ${quote(given)})`);
  }
  const { job } = session.ctx;
  await (job ? halting(job.sleep(name, length, signal)) : pause(length, signal));
  return { exitCode: 0 };
}

async function askHere(
  { session, signal }: Task,
  message: string,
  timeout?: number,
): Promise<Answer> {
  const { ctx } = session;
  if (!ctx.command.services.prompter?.canAsk(ctx)) {
    throw new ActionError(`it needs approval, and nobody can be asked: ${message}`, {
      code: 'not_interactive',
      exitCode: 2,
      suggestions: ['Run the routine in a terminal, or start it as a job and approve that.'],
    });
  }
  return abortable(signal, async (controller) => {
    const { signal: own } = controller;
    const asked = ctx.ask({
      kind: 'confirm',
      name: 'approval',
      message,
      default: false,
      signal: own,
    });
    const answers = [asked.then((yes): Answer => (yes ? 'approved' : 'rejected'))];
    if (timeout) answers.push(pause(timeout, own).then(() => 'timeout'));
    return Promise.race(answers).finally(() => controller.abort());
  });
}

/** Runs an `approval` step. In a job it waits for `jobs approve`, and holds no worker. */
export async function approvalStep(step: ApprovalStep, task: Task, name: string): Promise<Output> {
  const { session, signal, lookup } = task;
  const { job } = session.ctx;
  const message = session.redactor.text(renderText(step.message, lookup));
  const timeout = longMilliseconds(step.timeout) || undefined;
  const answer = await (job
    ? halting(job.approval(name, { message, timeout }, signal))
    : askHere(task, message, timeout));
  if (answer === 'approved') return { exitCode: 0 };
  if (answer === 'rejected') throw new ActionError('it was rejected', { code: 'rejected' });
  const spelled = typeof step.timeout === 'number' ? `${step.timeout} ms` : step.timeout;
  throw new ActionError(`nobody answered within ${spelled}`, { code: 'timeout', exitCode: 124 });
}
