import type { Command, Shape } from '@polyverb/contracts';
import type { Given } from './given.ts';
import { type Choice, firstFitting } from './offer.ts';
import type { Target } from './targets.ts';

function collects({ type, members }: Shape): boolean {
  return ['array', 'stream', 'record'].includes(type) || (members?.some(collects) ?? false);
}

function isOpen({ field, owner, path }: Target, command: Command, given: Given): boolean {
  const [name = ''] = path;
  const builtin = owner === 'builtin';
  if (field.hidden || field.fields?.length) return false;
  if (!builtin && given.rulesOut(name)) return false;
  if (!builtin && command.positionals.some((one) => one.field.name === name)) return false;
  if (!builtin && command.meta.afterDashes === name) return false;
  return given.text(path, builtin) === undefined || Boolean(field.count) || collects(field);
}

/** The options that can still be given and that start with what was typed. */
export function optionChoices(
  targets: readonly Target[],
  command: Command,
  given: Given,
  typed: string,
): Choice[] {
  return targets
    .filter((target) => isOpen(target, command, given))
    .flatMap(({ field, longs, shorts, negations }) => {
      const { description } = field;
      // Turning off what is off anyway is noise, until it is asked for.
      const negatable = field.default || field.negative || typed.startsWith('--n');
      return [
        ...firstFitting(longs, typed, description),
        ...(typed ? firstFitting(shorts, typed, description) : []),
        ...(negatable ? firstFitting(negations, typed, `Turn off ${longs[0]}`) : []),
      ];
    });
}
