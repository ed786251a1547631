import type { Choice, Problem } from '@polyverb/contracts';
import type { Finding } from '../libraries/library.ts';
import type { Rule, Spec } from '../spec.ts';
import { formatOf } from './formats.ts';
import { type Complaint, noneOf, nounOf, unknownKey } from './wording.ts';

type Path = Problem['path'];

/** Words what a library found in a value, the same way for every library. */
export function explain(
  { path: steps = [], reason, stock }: Finding,
  root: Spec,
  whole: unknown,
): Problem {
  const path = Array.from(steps, (step) => {
    const key = typeof step === 'object' ? step.key : step;
    return typeof key === 'number' ? key : String(key);
  });
  const value = path.reduce((outer: unknown, key) => Object(outer)[key], whole);
  if (typeof reason === 'string') {
    const authored = value === undefined && !stock && { authored: true };
    return { path, ...noneOfChoices(root, path, value), message: reason, ...authored };
  }
  const [own] =
    value === undefined ? specsAt(root, path).flatMap((spec) => spec.message?.() ?? []) : [];
  if (own) return { path, message: own, authored: true };
  switch (reason.kind) {
    case 'choice':
      return { path, ...noneOf([{ type: 'enum', choices: reason.choices as Choice[] }], value) };
    case 'spec':
      return { path, ...mismatch(specsAt(root, path), value) };
    case 'unknown key': {
      const properties = specsAt(root, path.slice(0, -1)).flatMap((spec) => spec.properties ?? []);
      const names = properties.flatMap(([name, child]) => (child().meta?.hidden ? [] : [name]));
      return { path, ...unknownKey(String(path.at(-1)), names) };
    }
    default:
      return { path, message: `must ${demandOf(reason)}` };
  }
}

function noneOfChoices(root: Spec, path: Path, value: unknown): Complaint | undefined {
  const specs = specsAt(root, path);
  const listed = specs.some((spec) => spec.choices?.includes(value as Choice));
  return listed ? undefined : noneOf(specs, value);
}

/** Every spec that a path may lead to, through all members of the unions on its way. */
function specsAt(root: Spec, path: Path): readonly Spec[] {
  let specs = root.members ?? [root];
  for (const key of path) {
    specs = specs.flatMap(({ properties, prefix, item }) => {
      const child =
        properties?.find(([name]) => name === key)?.[1] ?? prefix?.[Number(key)] ?? item;
      const spec = child?.();
      return spec ? (spec.members ?? [spec]) : [];
    });
  }
  return specs;
}

function mismatch(specs: readonly Spec[], value: unknown): Complaint {
  const given = nounOf(
    value instanceof Date
      ? 'date'
      : Array.isArray(value)
        ? 'array'
        : value === null
          ? 'null'
          : typeof value,
  );
  // "Must be an object" would puzzle someone who gave one.
  const rightType = specs.some((spec) => nounOf(spec.type) === given);
  return rightType ? { message: 'must have one of the allowed forms' } : noneOf(specs, value);
}

/** What a rule demands, as it follows "must". */
export function demandOf(rule: Rule): string {
  switch (rule.kind) {
    case 'min':
    case 'max':
    case 'exact':
      return boundOf(rule);
    case 'multiple':
      return `be a multiple of ${rule.of}`;
    case 'pattern':
      return `match ${rule.pattern}`;
    case 'start with':
    case 'end with':
    case 'contain':
      return `${rule.kind} ${JSON.stringify(rule.text)}`;
    case 'format':
      return `be ${formatOf(rule.name) ?? 'valid'}`;
    case 'type':
      return `be ${nounOf(rule.name) ?? 'valid'}`;
    default:
      return 'be valid';
  }
}

function boundOf({ kind, limit, exclusive, unit }: Extract<Rule, { limit: unknown }>): string {
  if (limit instanceof Date) {
    const side = kind === 'min' ? 'after' : 'before';
    return `be ${exclusive ? side : `on or ${side}`} ${limit.toISOString()}`;
  }
  if (unit && kind === 'min' && limit === 1) return 'not be empty';
  const words = exclusive
    ? { min: 'greater than', max: 'less than', exact: 'exactly' }
    : { min: 'at least', max: 'at most', exact: 'exactly' };
  const amount = `${words[kind]} ${limit}${unit ? ` ${unit}${limit === 1 ? '' : 's'}` : ''}`;
  if (unit === 'item') return `have ${amount}`;
  return `be ${amount}${unit ? ' long' : ''}`;
}
