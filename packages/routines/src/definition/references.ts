import { didYouMean, quote } from '@polyverb/contracts';
import type { DataPath } from '@polyverb/lib-files';
import { parseCondition, referencesOf } from '../templates/condition.ts';
import { parseTemplate, type Reference, TemplateError } from '../templates/template.ts';
import { isRecord, listed } from '../templates/values.ts';
import type { Problems } from './problems.ts';
import { allSteps, outputsOf, TEMPLATED } from './steps.ts';
import type { ParallelStep, RoutineDefinition, Step } from './types.ts';
import type { Input, Inputs } from './vars.ts';

/** What holds where a template stands. */
interface Site {
  readonly step?: Step;
  /** Inside a `forEach`. */
  readonly looping?: boolean;
  /** Inside a step that has an `if`, so that it may never be read. */
  readonly guarded?: boolean;
  /** In an `if` itself. */
  readonly condition?: boolean;
  /** Where a list is wanted. */
  readonly list?: boolean;
}

interface Access {
  readonly name: string;
  readonly path: DataPath;
  readonly write: boolean;
}

const ROOTS = ['vars', 'steps', 'item', 'index'];

/** Goes through a routine in the order in which it runs, and sees that all it reads is there. */
class Walk {
  readonly inputs = new Map<string, Input>();
  readsAllVars = false;
  readonly #definition: RoutineDefinition;
  readonly #problems: Problems;
  readonly #steps = new Map<string, Step>();
  readonly #finished = new Set<string>();
  readonly #assigned = new Set<string>();
  readonly #accesses: Access[] = [];

  constructor(definition: RoutineDefinition, problems: Problems) {
    this.#definition = definition;
    this.#problems = problems;
    for (const [name, declared] of Object.entries(definition.vars ?? {})) {
      const required = declared.required === true && declared.default === undefined;
      this.inputs.set(name, { ...declared, required, declared: true });
    }
    for (const [step, path] of allSteps(definition.steps)) {
      if (!this.#steps.has(step.id)) this.#steps.set(step.id, step);
      else
        problems.add(
          [...path, 'id'],
          `is ${quote(step.id)}, as an earlier step's is: ids must be unique`,
        );
    }
  }

  run(): void {
    for (const [index, step] of this.#definition.steps.entries()) {
      this.#step(step, ['steps', index], {});
      for (const [one] of allSteps([step])) {
        this.#finished.add(one.id);
        if (one.type === 'set') for (const name of Object.keys(one.vars)) this.#assigned.add(name);
      }
    }
    this.#value(this.#definition.result, ['result'], {});
  }

  #step(step: Step, path: DataPath, outer: Site): void {
    const guarded = outer.guarded || step.if !== undefined;
    const site = { step, guarded, looping: outer.looping || step.forEach !== undefined };
    const list = typeof step.forEach === 'string';
    this.#value(step.forEach, [...path, 'forEach'], { ...site, looping: outer.looping, list });
    if (typeof step.if === 'string') {
      const text = step.if;
      const read = (): Reference[] => referencesOf(parseCondition(text));
      this.#references(read, [...path, 'if'], { ...site, condition: true });
    }
    for (const key of TEMPLATED) this.#value(Reflect.get(step, key), [...path, key], site);
    if (step.type === 'parallel') this.#branches(step, path, site);
    for (const name of step.type === 'set' ? Object.keys(step.vars) : []) {
      this.#accesses.push({ name, path: [...path, 'vars', name], write: true });
    }
  }

  /** Steps that run together share no var that one of them sets: the outcome would be chance. */
  #branches({ steps }: ParallelStep, path: DataPath, site: Site): void {
    const written = new Set<string>();
    const touched = new Set<string>();
    for (const [index, step] of steps.entries()) {
      const start = this.#accesses.length;
      this.#step(step, [...path, 'steps', index], site);
      const own = this.#accesses.slice(start);
      for (const { name, path: where, write } of own) {
        if (!(write ? touched : written).has(name)) continue;
        const message = `shares the var ${quote(name)} with a step that runs at the same time, and one of them sets it`;
        this.#problems.add(where, message, () => ['Set it before or after the parallel step.']);
      }
      for (const { name, write } of own) {
        touched.add(name);
        if (write) written.add(name);
      }
    }
  }

  #value(value: unknown, path: DataPath, site: Site): void {
    if (typeof value === 'string') {
      const read = (): Reference[] => parseTemplate(value).filter((one) => typeof one !== 'string');
      this.#references(read, path, site);
    } else if (Array.isArray(value)) {
      for (const [index, item] of value.entries()) this.#value(item, [...path, index], site);
    } else if (isRecord(value)) {
      for (const [key, item] of Object.entries(value)) this.#value(item, [...path, key], site);
    }
  }

  #references(read: () => readonly Reference[], path: DataPath, site: Site): void {
    try {
      for (const reference of read()) this.#reference(reference, path, site);
    } catch (error) {
      if (!(error instanceof TemplateError)) throw error;
      this.#problems.add(path, error.message, () => error.suggestions);
    }
  }

  #reference({ source, keys }: Reference, path: DataPath, site: Site): void {
    const [root = '', name, output] = keys;
    const report = (reason: string, advice?: () => readonly string[]): void => {
      const where = site.step ? `of step ${quote(site.step.id)} ` : '';
      this.#problems.add(path, `${where}reads ${source}, but ${reason}`, advice);
    };
    if (root === 'vars') {
      if (name === undefined) this.readsAllVars = true;
      else this.#readVar(name, path, { ...site, list: site.list && output === undefined });
    } else if (root === 'steps') {
      if (name !== undefined) this.#readStep(name, output, report);
    } else if (!ROOTS.includes(root)) {
      report(`a template starts with one of ${ROOTS.join(', ')}`, () => [
        ...didYouMean(root, ROOTS),
        'For two braces that start no template, write {{"{{"}}.',
      ]);
    } else if (!site.looping) {
      report('only a step with forEach has that');
    }
  }

  #readVar(name: string, path: DataPath, { guarded, condition, list }: Site): void {
    this.#accesses.push({ name, path, write: false });
    if (this.#assigned.has(name)) return;
    const input = this.inputs.get(name) ?? { required: false, declared: false };
    const needed = input.declared ? !guarded && input.default === undefined : !guarded || condition;
    this.inputs.set(name, { ...input, ...(needed && { required: true }), ...(list && { list }) });
  }

  #readStep(
    id: string,
    output: string | undefined,
    report: (reason: string, advice: () => readonly string[]) => void,
  ): void {
    const step = this.#steps.get(id);
    const earlier = (): string => `The steps before it: ${listed(this.#finished)}.`;
    if (!step) {
      report(`there is no step ${quote(id)}`, () => [...didYouMean(id, this.#finished), earlier()]);
    } else if (!this.#finished.has(id)) {
      report(`step ${quote(id)} finishes only later`, () => [earlier()]);
    } else if (output !== undefined && !outputsOf(step).includes(output)) {
      report(`step ${quote(id)} has no ${quote(output)}`, () => [
        ...(output === 'json' && step.type !== 'set' ? ['Give that step "capture": "json".'] : []),
        `It has ${listed(outputsOf(step))}.`,
      ]);
    }
  }
}

/** Checks every template and id, and gives the vars that a caller can supply. It throws what it finds. */
export function checkReferences(definition: RoutineDefinition, problems: Problems): Inputs {
  const walk = new Walk(definition, problems);
  walk.run();
  problems.throwIfAny();
  return { named: walk.inputs, open: walk.readsAllVars };
}
