import { didYouMean, quote } from '@polyverb/contracts';
import type { DataPath } from '@polyverb/lib-files';
import { parseCondition, referencesOf } from '../templates/condition.ts';
import { hasDefault, OF_THE_RUN, parseTemplate, type Reference } from '../templates/template.ts';
import { TemplateError } from '../templates/template-error.ts';
import { listed } from '../templates/values.ts';
import type { Problems } from './problems.ts';
import { allSteps, inBackground, outputsOf, stepsOf, TEMPLATED, textsIn } from './steps.ts';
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
  /** Inside `finally`. */
  readonly last?: boolean;
}

interface Access {
  readonly name: string;
  readonly path: DataPath;
  readonly write: boolean;
}

type Report = (reason: string, advice?: () => readonly string[]) => void;

const ROOTS = ['vars', 'steps', 'env', 'secrets', 'project', 'run', 'item', 'index'];

/** Goes through a routine in the order in which it runs, and sees that all it reads is there. */
class Walk {
  readonly inputs = new Map<string, Input>();
  readonly secrets = new Map<string, boolean>();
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
    for (const [step, path] of stepsOf(definition)) {
      if (!this.#steps.has(step.id)) this.#steps.set(step.id, step);
      else
        problems.add(
          [...path, 'id'],
          `is ${quote(step.id)}, as an earlier step's is: ids must be unique`,
        );
    }
  }

  run(): void {
    const { env, cwd, steps, result, finally: last = [] } = this.#definition;
    this.#value(env, ['env'], {});
    this.#value(cwd, ['cwd'], {});
    this.#list(steps, 'steps', {});
    this.#value(result, ['result'], {});
    this.#list(last, 'finally', { last: true });
    for (const [name, input] of this.inputs) {
      const optional =
        input.default !== undefined || this.#definition.vars?.[name]?.required === false;
      if (input.secret && !optional && !this.#assigned.has(name)) {
        this.inputs.set(name, { ...input, required: true });
      }
    }
  }

  #list(steps: readonly Step[], key: string, site: Site): void {
    for (const [index, step] of steps.entries()) {
      this.#step(step, [key, index], site);
      for (const [one] of allSteps([step])) {
        this.#finished.add(one.id);
        if (one.type === 'set') for (const name of Object.keys(one.vars)) this.#assigned.add(name);
      }
    }
  }

  #step(step: Step, path: DataPath, outer: Site): void {
    const guarded = outer.guarded || step.if !== undefined;
    const site = { ...outer, step, guarded, looping: outer.looping || step.forEach !== undefined };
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
    for (const [text, place] of textsIn(value, path)) {
      const read = (): Reference[] => parseTemplate(text).filter((one) => typeof one !== 'string');
      this.#references(read, place, site);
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

  #reference(reference: Reference, path: DataPath, site: Site): void {
    const [root = '', name, part] = reference.keys;
    const report: Report = (reason, advice) => {
      const where = site.step ? `of step ${quote(site.step.id)} ` : '';
      this.#problems.add(path, `${where}reads ${reference.source}, but ${reason}`, advice);
    };
    switch (root) {
      case 'vars':
        if (name === undefined) this.readsAllVars = true;
        else this.#readVar(name, reference, path, site);
        break;
      case 'steps':
        if (name !== undefined) this.#readStep(name, part, report);
        break;
      case 'env':
      case 'secrets':
        if (name === undefined || part !== undefined) report(`the form is {{${root}.NAME}}`);
        else if (root === 'secrets') {
          this.secrets.set(name, this.secrets.get(name) || !hasDefault(reference));
        }
        break;
      case 'project':
        if (name !== undefined) report('{{project}} is a text, and has no parts');
        break;
      case 'run':
        if (!site.last) report('only the steps of "finally" have that');
        else if (part !== undefined || (name !== undefined && !OF_THE_RUN.includes(name))) {
          report(`the run has only ${listed(OF_THE_RUN)}, which have no parts`);
        }
        break;
      case 'item':
      case 'index':
        if (!site.looping) report('only a step with forEach has that');
        break;
      default:
        report(`a template starts with one of ${ROOTS.join(', ')}`, () => [
          ...didYouMean(root, ROOTS),
          'For two braces that start no template, write {{"{{"}}.',
        ]);
    }
  }

  #readVar(name: string, reference: Reference, path: DataPath, site: Site): void {
    this.#accesses.push({ name, path, write: false });
    if (this.#assigned.has(name)) return;
    const { guarded, condition } = site;
    const input = this.inputs.get(name) ?? { required: false, declared: false };
    const needed = input.declared ? !guarded && input.default === undefined : !guarded || condition;
    const whole =
      reference.keys.length === 2 && reference.filters.every((one) => one.name === 'default');
    this.inputs.set(name, {
      ...input,
      ...(needed && !hasDefault(reference) && { required: true }),
      ...(site.list && whole && { list: true }),
    });
  }

  #readStep(id: string, output: string | undefined, report: Report): void {
    const step = this.#steps.get(id);
    const earlier = (): string => `The steps before it: ${listed(this.#finished)}.`;
    if (!step) {
      report(`there is no step ${quote(id)}`, () => [...didYouMean(id, this.#finished), earlier()]);
    } else if (!this.#finished.has(id)) {
      report(`step ${quote(id)} finishes only later`, () => [earlier()]);
    } else if (output !== undefined && !outputsOf(step).includes(output)) {
      report(`step ${quote(id)} has no ${quote(output)}`, () => [
        ...(output === 'json' && step.type !== 'set' && !inBackground(step)
          ? ['Give that step "capture": "json".']
          : []),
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
  return { named: walk.inputs, open: walk.readsAllVars, secrets: walk.secrets };
}
