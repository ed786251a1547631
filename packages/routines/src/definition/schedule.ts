import { quote, type Schedule } from '@polyverb/contracts';
import { isRecord, listed } from '../templates/values.ts';
import { longMilliseconds } from './duration.ts';
import type { Workflow } from './routine.ts';
import { varIssues } from './vars.ts';

const KEYS = ['cron', 'interval', 'timezone', 'vars', 'overlap'];

function isZone(timeZone: unknown): boolean {
  try {
    return typeof timeZone === 'string' && !!new Intl.DateTimeFormat('en', { timeZone });
  } catch {
    return false;
  }
}

/** Why a routine's `schedule` cannot be used. That is no error: cli4ai's scheduler has other keys. */
export function scheduleProblem({ name, definition, inputs }: Workflow): string | undefined {
  if (!definition.schedule) return undefined;
  const { cron, interval, timezone, vars = {}, overlap = 'skip' } = definition.schedule;
  const unknown = Object.keys(definition.schedule).find((key) => !KEYS.includes(key));
  if (unknown) return `it has ${quote(unknown)}, and its keys are ${listed(KEYS)}`;
  if ((cron === undefined) === (interval === undefined))
    return 'it must have either "cron" or "interval"';
  if (
    cron !== undefined &&
    !(typeof cron === 'string' && /^(@\w+|\S+(\s+\S+){4,6})$/.test(cron.trim()))
  ) {
    return '"cron" must be a pattern such as "0 9 * * MON"';
  }
  if (interval !== undefined && (longMilliseconds(interval) ?? 0) < 1000) {
    return '"interval" must be a time from 1s up, such as "15m"';
  }
  if (timezone !== undefined && !isZone(timezone))
    return '"timezone" must be a zone such as "Europe/Berlin"';
  if (overlap !== 'skip' && overlap !== 'allow') return '"overlap" must be skip or allow';
  if (!isRecord(vars)) return '"vars" must be an object';
  const secret = Object.keys(vars).find((one) => inputs.named.get(one)?.secret);
  if (secret) return `the var ${quote(secret)} is a secret, and a job stores none`;
  return varIssues(name, { ...inputs, open: false }, Object.keys(vars), () => '')[0]?.message;
}

/** A routine's schedule, as that of its command. */
export function scheduleOf(routine: Workflow): Schedule | undefined {
  if (!routine.definition.schedule || scheduleProblem(routine)) return undefined;
  const { vars = {}, interval, ...rest } = routine.definition.schedule;
  const args = Object.entries(vars as object).map(([name, value]) => {
    const { default: preset = '', list } = routine.inputs.named.get(name) ?? {};
    const isText = !list && typeof (preset ?? '') === 'string' && typeof value !== 'object';
    return [name, isText ? String(value) : value];
  });
  const spelled = typeof interval === 'string' && /[a-z]$/.test(interval);
  return {
    ...rest,
    ...(interval !== undefined && { interval: spelled ? interval : Number(interval) }),
    args: Object.fromEntries(args),
  };
}
