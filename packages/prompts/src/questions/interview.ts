import type {
  Field,
  Gaps,
  Input,
  InvocationContext,
  PromptMeta,
  Question,
} from '@polyverb/contracts';
import { isBlank, questionFor, readAnswer } from './field-question.ts';

/** Asks for what an invocation lacks: first what `interactive` wants, then the optional fields. */
export async function interview(gaps: Gaps, ctx: InvocationContext): Promise<void> {
  if (hasUnreadableValue(gaps, ctx)) return;
  const conversation = new Interview(gaps, ctx);
  await conversation.askWanted();
  await conversation.offerOptional();
  await conversation.askWanted();
  while (await conversation.pickForGroup()) await conversation.askWanted();
}

/** The run will fail whatever the answers are, so nobody should have to give them first. */
function hasUnreadableValue(gaps: Gaps, { command, input }: InvocationContext): boolean {
  const read = gaps.values();
  return command.fields.some(
    ({ name }) =>
      Object.hasOwn(input, name) &&
      input[name] != null &&
      name !== command.meta.stdin &&
      !(name in read),
  );
}

const names = (setting: boolean | readonly string[] | undefined): readonly string[] =>
  typeof setting === 'object' ? setting : [];

class Interview {
  readonly #gaps: Gaps;
  readonly #ctx: InvocationContext;
  /** Asked or passed over. Neither comes up again, unless another answer makes it needed. */
  readonly #settled = new Map<string, { needed: boolean }>();
  readonly #picked = new Set<unknown>();
  /** Picked to stand for an `atLeastOne` group. */
  readonly #demanded = new Set<unknown>();
  readonly #triedGroups = new Set<readonly string[]>();

  constructor(gaps: Gaps, ctx: InvocationContext) {
    this.#gaps = gaps;
    this.#ctx = ctx;
  }

  /** One at a time, since an answer can choose a variant, rule a field out or call for another. */
  async askWanted(): Promise<void> {
    for (;;) {
      const next = this.#open().find(([field, input]) => this.#wanted(field, input));
      if (!next) return;
      await this.#askFor(...next);
    }
  }

  async offerOptional(): Promise<void> {
    const choices = [];
    for (const [field, { meta }] of this.#open()) {
      const offered =
        meta.optionalInteractive === true
          ? !field.hidden && !field.deprecated && (!field.required || field.type === 'boolean')
          : names(meta.optionalInteractive).includes(field.name);
      if (!offered || (await this.#promptOf(field)) === false) continue;
      choices.push({ value: field.name, hint: field.description });
    }
    if (choices.length === 0) return;
    const picked = await this.#ask({
      name: 'optionalInteractive',
      kind: 'multiselect',
      message: 'Set anything else?',
      choices,
      optional: true,
      validate: (answer) => this.#clash([answer].flat()),
    });
    for (const name of [picked].flat()) this.#picked.add(name);
  }

  /** Asks which field to give of an `atLeastOne` group that has none. Says whether one was picked. */
  async pickForGroup(): Promise<boolean> {
    const forced = this.#ctx.builtinOptions.interactive === true;
    for (const { meta } of this.#ctx.command.inputs) {
      if (!((meta.interactive ?? forced) || meta.optionalInteractive)) continue;
      for (const group of meta.atLeastOne ?? []) {
        if (this.#triedGroups.has(group) || this.#hasAny(group)) continue;
        this.#triedGroups.add(group);
        if (await this.#pickAmong(group)) return true;
      }
    }
    return false;
  }

  async #pickAmong(group: readonly string[]): Promise<boolean> {
    const fields = [];
    for (const field of this.#gaps.missing()) {
      const askable = group.includes(field.name) && !field.hidden && field.type !== 'stream';
      if (askable && (await this.#promptOf(field)) !== false) fields.push(field);
    }
    if (fields.length === 0) return false;
    const picked = await this.#ask({
      name: 'atLeastOne',
      kind: 'select',
      message: 'Which one do you want to give?',
      choices: fields.map(({ name, description }) => ({ value: name, hint: description })),
    });
    const field = fields.find(({ name }) => name === picked);
    if (field?.type === 'boolean') this.#gaps.fill([{ field, value: true, origin: 'the prompt' }]);
    else this.#demanded.add(picked);
    return true;
  }

  /** Whether one of these fields has a value. A false one does not count. */
  #hasAny(group: readonly string[]): boolean {
    const values = group.length > 0 ? this.#gaps.values() : {};
    return group.some((name) => values[name] !== undefined && values[name] !== false);
  }

  #clash(picked: readonly unknown[]): string | undefined {
    const clashing = this.#ctx.command.inputs
      .flatMap(({ meta }) => meta.exclusive ?? [])
      .map((group) => group.filter((name) => picked.includes(name)))
      .find((group) => group.length > 1);
    return clashing && `${clashing.join(' and ')} cannot be used together: pick only one`;
  }

  /** The fields that can still be asked, in the order of asking. */
  #open(): [Field, Input][] {
    const missing = this.#gaps.missing();
    return this.#ctx.command.inputs.flatMap((input) => {
      const { model, meta } = input;
      const order = [model.union?.discriminator, ...names(meta.interactive)];
      const place = ({ name }: Field): number =>
        order.includes(name) ? order.indexOf(name) : order.length;
      return missing
        .filter(({ name, type }) => type !== 'stream' && model.fields.some((f) => f.name === name))
        .filter((field) => {
          const settled = this.#settled.get(field.name);
          return !settled || (!settled.needed && this.#calledFor(field, input));
        })
        .sort((a, b) => place(a) - place(b))
        .map((field): [Field, Input] => [field, input]);
    });
  }

  #wanted(field: Field, input: Input): boolean {
    const { interactive = this.#ctx.builtinOptions.interactive === true } = input.meta;
    if (this.#picked.has(field.name) || names(interactive).includes(field.name)) return true;
    if (interactive === true && field.required && !field.count) return true;
    return Boolean(interactive || input.meta.optionalInteractive) && this.#calledFor(field, input);
  }

  /** Whether a field was picked for its group, or goes `together` with one that has a value. */
  #calledFor({ name }: Field, { meta }: Input): boolean {
    const partners = meta.together?.filter((group) => group.includes(name)).flat() ?? [];
    return this.#demanded.has(name) || this.#hasAny(partners);
  }

  async #promptOf({ prompt = {} }: Field): Promise<PromptMeta | false> {
    return typeof prompt === 'function' ? prompt({ ...this.#gaps.values() }) : prompt;
  }

  async #askFor(field: Field, input: Input): Promise<void> {
    const needed = field.required || this.#calledFor(field, input);
    this.#settled.set(field.name, { needed });
    const prompt = await this.#promptOf(field);
    if (prompt === false) return;
    const answer = await this.#ask({
      ...questionFor(field, input, prompt, needed),
      validate: async (given) => {
        if (isBlank(given)) return needed ? 'must not be empty' : undefined;
        return this.#gaps.check(field, readAnswer(field, given));
      },
    });
    if (isBlank(answer)) return;
    this.#gaps.fill([{ field, value: readAnswer(field, answer), origin: 'the prompt' }]);
  }

  #ask(question: Question): Promise<unknown> {
    return this.#ctx.command.service('prompter').ask(this.#ctx, question);
  }
}
