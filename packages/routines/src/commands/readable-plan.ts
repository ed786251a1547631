import { printableLine, stringifyJson } from '@polyverb/lib-text';
import type { RoutinePlan } from '../engine/summary.ts';

type Planned = Readonly<Record<string, unknown>>;

/** A value on one line, in quotes wherever its ends would be in doubt. */
function word(value: unknown): string {
  const bare = typeof value === 'string' && /^[^\s"'\\]+$/.test(value);
  return printableLine(bare ? value : stringifyJson(value));
}

const settings = (values: Planned): string[] =>
  Object.entries(values).flatMap(([key, value]) =>
    value === undefined ? [] : `${key}: ${word(value)}`,
  );

const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

/** What a step would start, and below it all else that it says. */
function stepLines(step: Planned): string[] {
  const { id, type, cmd, package: tool, command, routine, args, steps, ...rest } = step;
  const words = [cmd ?? type, tool, command, routine, args]
    .flat()
    .filter((one) => one !== undefined);
  const inner = Array.isArray(steps) ? steps.flatMap(stepLines) : [];
  return [`${word(id)}: ${words.map(word).join(' ')}`, ...indented([...settings(rest), ...inner])];
}

/** A dry run's plan for a person. */
export function readablePlan(plan: RoutinePlan): string {
  const { routine, vars, cwd, env, args, steps, finally: last = [], result } = plan;
  const section = (title: string, lines: readonly string[]): string[] =>
    lines.length > 0 ? [`${title}:`, ...indented(lines)] : [];
  return [
    `A dry run of ${word(routine)}: nothing was run.`,
    ...section('vars', settings(vars)),
    ...section('env', settings(env ?? {})),
    ...settings({ cwd, args }),
    ...section('steps', steps.flatMap(stepLines)),
    ...section('finally', last.flatMap(stepLines)),
    ...settings({ result: result ?? undefined }),
  ].join('\n');
}
