import {
  type ArgumentsMeta,
  type BuiltinCommand,
  type BuiltinOption,
  type Command,
  type CommandConfig,
  type CommandSummary,
  type Feature,
  type Field,
  holdsSecret,
  type Input,
  missingService,
  type Option,
  overlay,
  PolyverbError,
  type Positional,
  type Runtime,
  type Services,
  type StandardSchemaV1,
  type ValueSource,
} from '@polyverb/contracts';
import { filesIn, holdsPath } from '@polyverb/lib-field';
import type { Builtins } from './builtins.ts';
import type { Declared, Definition } from './definition.ts';
import { inheritConfig, inheritFeatures, sourcesOf } from './inheritance.ts';
import { type Plan, planOf } from './layers.ts';
import { optionsOf, positionalsOf, YES } from './options.ts';
import {
  complete,
  completeBuiltin,
  isLazy,
  listedConfig,
  summarizeBuiltin,
} from './subcommands.ts';

/** A definition in its place in the tree. `Command` documents what surfaces may use of it. */
export class CommandNode implements Command {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly builtin: boolean;
  readonly asOption: CommandSummary['asOption'];
  readonly path: string;
  readonly parent: CommandNode | undefined;
  readonly root: CommandNode;
  readonly config: CommandConfig;
  readonly meta: ArgumentsMeta;
  readonly returns: StandardSchemaV1 | undefined;
  readonly runnable: boolean;
  readonly hasChildren: boolean;
  readonly sources: readonly ValueSource[];
  readonly services: Partial<Services>;
  inputs: readonly Input[] = [];
  fields: readonly Field[] = [];
  positionals: readonly Positional[] = [];
  options: readonly Option[] = [];
  fieldsByName: ReadonlyMap<string, Field> = new Map();
  /** The fields that hold a secret. In a union, a name may be one in a single variant only. */
  secrets: readonly Field[] = [];
  takesFiles = false;
  /** Whether any of its fields implies others. */
  implies = false;
  /** Whether any of its fields is a `filePath`, or has one inside. */
  takesPaths = false;

  readonly definition: Definition;
  /** The definitions whose hooks and layers apply here, from the root down. */
  readonly lineage: readonly Definition[];
  readonly plan: Plan;
  readonly runtime: Partial<Runtime>;
  readonly builtinOptions: readonly BuiltinOption[];
  readonly #features: readonly Feature[];
  readonly #builtins: Builtins;
  readonly #children = new Map<string, Promise<CommandNode>>();
  #inspected: Promise<CommandNode> | undefined;

  constructor(
    summary: Omit<CommandSummary, 'config'>,
    definition: Definition,
    parent: CommandNode | undefined,
    builtins: Builtins,
  ) {
    this.name = summary.name;
    this.aliases = summary.aliases;
    this.builtin = summary.builtin;
    this.asOption = summary.asOption;
    this.path = parent ? `${parent.path} ${this.name}`.trimStart() : '';
    this.parent = parent;
    this.root = parent?.root ?? this;
    this.config = inheritConfig(parent?.config ?? {}, definition.config);
    const meta = definition.arguments?.meta ?? {};
    this.meta = builtins.stdin === false ? { ...meta, stdin: undefined } : meta;
    this.returns = definition.returns;
    this.runnable = definition.actions.length > 0;
    this.hasChildren = definition.entries.rows.length > 0;
    this.definition = definition;
    this.lineage =
      parent?.builtin === this.builtin ? [...parent.lineage, definition] : [definition];
    this.plan = planOf(this.lineage.flatMap(({ layers }) => layers));
    this.runtime = { ...parent?.runtime, ...definition.runtime };
    this.#builtins = builtins;
    this.#features = inheritFeatures(parent ? parent.#features : [], definition.features, builtins);
    // A feature with sources brings options for them, which mean nothing to a built-in command.
    const features = this.builtin ? this.#features.filter((one) => !one.sources) : this.#features;
    this.sources = sourcesOf(features);
    const offered = features.flatMap(({ options = [], separable }) =>
      separable ? options.filter(({ name }) => this.keeps(name)) : options,
    );
    this.builtinOptions = this.config.confirm ? [YES, ...offered] : offered;
    this.services = overlay<Partial<Services>>(
      {},
      ...this.#features.map((feature) => feature.services),
    );
  }

  get fullName(): string {
    if (!this.parent) return this.name;
    return `${this.parent.fullName} ${this.asOption === 'only' ? '--' : ''}${this.name}`;
  }

  get streams(): boolean {
    return Object(this.definition.actions.at(-1))[Symbol.toStringTag] === 'AsyncGeneratorFunction';
  }

  keeps(builtin: string): boolean {
    return this.#builtins[builtin] !== false;
  }

  service<Name extends keyof Services>(name: Name): Services[Name] {
    const service = this.services[name];
    if (service) return service;
    throw missingService(name, this.path);
  }

  /** Reads the schemas, once. Until then the command has no fields. */
  inspect(): Promise<CommandNode> {
    this.#inspected ??= this.#inspect().then(() => this);
    return this.#inspected;
  }

  async #inspect(): Promise<void> {
    const { arguments: own, globals } = this.definition;
    const inherited = this.parent?.builtin === this.builtin ? this.parent.inputs : [];
    const inputs = inherited.filter((input) => input.global);
    for (const declared of globals) inputs.push(await this.#describe(declared, true));
    if (own) {
      const input = await this.#describe(own, false);
      inputs.unshift(input);
      this.positionals = positionalsOf(input);
    }
    this.inputs = inputs;
    this.fields = inputs.flatMap(({ model }) => model.fields);
    // Of two fields with one name, the first is the command's own.
    this.fieldsByName = new Map(this.fields.toReversed().map((field) => [field.name, field]));
    const variants = inputs.flatMap(({ model }) => model.union?.variants ?? []);
    this.secrets = [this, ...variants].flatMap(({ fields }) => fields.filter(holdsSecret));
    this.implies = this.fields.some(({ implies }) => implies);
    this.takesPaths = [this, ...variants].some(({ fields }) => fields.some(holdsPath));
    this.takesFiles = [this, ...variants].some(({ fields }) => fields.flatMap(filesIn).length > 0);
    this.options = optionsOf(this, this.builtinOptions);
  }

  async #describe({ schema, meta }: Declared, global: boolean): Promise<Input> {
    try {
      return { model: await this.service('schemas').describe(schema, meta), meta, global };
    } catch (error) {
      if (error instanceof PolyverbError) error.command ??= this.path;
      throw error;
    }
  }

  hasChild(name: string): boolean {
    return this.definition.entries.find(name) !== undefined;
  }

  children(): CommandSummary[] {
    const own = Array.from(this.definition.entries.table.values(), (entry) => ({
      name: entry.name,
      aliases: entry.aliases,
      config: inheritConfig(this.config, listedConfig(entry)),
      builtin: this.builtin,
      lazy: isLazy(entry),
    }));
    return [...own, ...this.#builtinCommands().map((command) => summarizeBuiltin(command, this))];
  }

  child(name: string): Promise<CommandNode | undefined> {
    return this.#children.get(name) ?? this.#build(name);
  }

  async #build(name: string): Promise<CommandNode | undefined> {
    const entry = this.definition.entries.find(name);
    if (entry) {
      const summary = { name: entry.name, aliases: entry.aliases, builtin: this.builtin };
      return this.#adopt(summary, () => complete(entry));
    }
    const builtin = this.#builtinCommands().find((command) => command.name === name);
    return (
      builtin && this.#adopt(summarizeBuiltin(builtin, this), () => completeBuiltin(builtin, this))
    );
  }

  #adopt(
    summary: Omit<CommandSummary, 'config'>,
    define: () => Promise<Definition>,
  ): Promise<CommandNode> {
    let child = this.#children.get(summary.name);
    if (!child) {
      child = define().then((made) =>
        new CommandNode(summary, made, this, this.#builtins).inspect(),
      );
      this.#children.set(summary.name, child);
      // An import can fail for a passing reason, and a server should not remember that.
      child.catch(() => this.#children.delete(summary.name));
    }
    return child;
  }

  #builtinCommands(): BuiltinCommand[] {
    if (this.parent) return [];
    return this.#features
      .flatMap((feature) => feature.commands ?? [])
      .filter(({ name }) => !this.definition.entries.find(name));
  }

  toJSON(): string {
    return this.path;
  }
}

// An outcome holds its command, and logging one should not print the whole tree.
Object.defineProperty(CommandNode.prototype, Symbol.for('nodejs.util.inspect.custom'), {
  value(this: CommandNode): string {
    return `[Command: ${this.fullName}]`;
  },
});
