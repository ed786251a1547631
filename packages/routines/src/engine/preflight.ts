import { didYouMean, quote, unknownCommand } from '@polyverb/contracts';
import type { DataPath } from '@polyverb/lib-files';
import { Problems } from '../definition/problems.ts';
import type { Routine } from '../definition/routine.ts';
import { stepsOf } from '../definition/steps.ts';
import type { CommandStep, RoutineStep } from '../definition/types.ts';
import { varIssues } from '../definition/vars.ts';
import { load } from '../store/load.ts';
import { type Catalog, otherRoutines } from '../store/locate.ts';
import { isRecord, listed } from '../templates/values.ts';
import { type Need, needsOf } from './secrets.ts';
import type { Session } from './session.ts';

/** Sees that the commands and routines which a routine calls are there, and take what it gives. */
export class Preflight {
  /** The secrets that the routines which are called want. */
  readonly needs: Need[] = [];
  readonly #session: Session;
  #catalog: Catalog | undefined;
  /** The routines that are being checked, each called by the one before it. */
  readonly #trail = new Map<string | undefined, string>();

  constructor(session: Session) {
    this.#session = session;
  }

  /** Checks a routine and all that it calls, each once. It throws what it finds. */
  async check(routine: Routine): Promise<void> {
    if (routine.kind === 'bash') return;
    const problems = new Problems(routine.source);
    this.#trail.set(routine.location?.path, routine.name);
    for (const [step, path] of stepsOf(routine.definition)) {
      if (step.type === 'command') await this.#command(step, path, problems);
      else if (step.type === 'routine') await this.#routine(step, path, problems);
      else if ('package' in step) this.#session.ctx.command.service('toolbox');
    }
    this.#trail.delete(routine.location?.path);
    problems.throwIfAny();
  }

  async #command(step: CommandStep, path: DataPath, problems: Problems): Promise<void> {
    const { program } = this.#session.setting;
    const report = (reason: string, advice: readonly string[] = []): void =>
      problems.add([...path, 'command'], `is ${quote(step.command)}, ${reason}`, () => advice);
    if (!program) return report('but there is no program', ['Give runRoutine a "program".']);
    let command = await program.find('');
    for (const word of step.command.split(' ').filter(Boolean)) {
      const child = await command.child(word);
      if (!child || child.builtin) {
        const advice = child ? [] : unknownCommand(command, word).suggestions;
        return report(`which is none of the commands of ${program.name}`, advice);
      }
      command = child;
    }
    if (command.config.defaultCommand !== undefined) return;
    if (!command.runnable) return report('which has no action of its own');
    // Where a schema tells nothing of its fields, only the call itself can.
    const fields = command.fields.map(({ name }) => name);
    for (const key of isRecord(step.args) && fields.length > 0 ? Object.keys(step.args) : []) {
      if (fields.includes(key)) continue;
      problems.add([...path, 'args', key], `is no field of ${quote(command.fullName)}`, () => [
        didYouMean(key, fields)[0] ?? `Its fields: ${listed(fields)}.`,
      ]);
    }
  }

  async #routine(step: RoutineStep, path: DataPath, problems: Problems): Promise<void> {
    const { called, setting } = this.#session;
    this.#catalog ??= setting.catalog();
    const catalog = this.#catalog;
    const name = step.routine;
    const location = catalog.get(name);
    if (!location) {
      const message = `is ${quote(name)}, and there is no such routine`;
      return problems.add([...path, 'routine'], message, () => otherRoutines(catalog, name));
    }
    if (this.#trail.has(location.path)) {
      const cycle = [...this.#trail.values(), name].join(' → ');
      return problems.add([...path, 'routine'], `makes a cycle: ${cycle}`);
    }
    const routine = called.get(name) ?? (await (setting.load ?? load)(location, setting.limits));
    if (!called.has(name)) await this.check(routine);
    called.set(name, routine);

    const given = Object.keys(step.vars ?? {});
    this.needs.push(...needsOf(routine.inputs, given));
    for (const issue of varIssues(name, routine.inputs, given, () => `in this step's "vars"`)) {
      const advice = (): readonly string[] => issue.suggestions ?? [];
      problems.add([...path, ...issue.path], `is ${issue.kind}: ${issue.message}`, advice);
    }
    if (step.args?.length && routine.kind !== 'bash') {
      problems.add([...path, 'args'], `is for bash routines, and ${quote(name)} takes only "vars"`);
    }
  }
}
