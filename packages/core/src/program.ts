import type {
  Command,
  Extension,
  InvokeOptions,
  LooseProgram,
  Manifest,
  ManifestOptions,
  Mistake,
  Outcome,
  Program,
  RunOptions,
} from '@polyverb/contracts';
import { overlay, overlayRuntime } from '@polyverb/contracts';
import { walk } from '@polyverb/lib-remote';
import { apiOf, type Callee } from './api.ts';
import { Recorder } from './definition/builder.ts';
import {
  asStandard,
  type Builtins,
  builtinsOf,
  type ProgramOptions,
} from './definition/builtins.ts';
import { CommandNode } from './definition/command-node.ts';
import { Definition, replay, type Step } from './definition/definition.ts';
import { knownBelow } from './definition/subcommands.ts';
import { Invocation, type Nestable, type Request } from './invocation/invocation.ts';
import { Pipeline } from './invocation/pipeline.ts';
import { call } from './invocation/typed-call.ts';

export type { ProgramOptions };

interface Identity {
  readonly name: string;
  readonly builtins: Builtins;
  /** Kept apart from the program's own steps, so that mounting it does not bring them along. */
  readonly extensions: readonly Extension[];
}

/** `Program` at run time. That interface documents the methods. */
class Runner extends Recorder implements Nestable {
  readonly #identity: Identity;
  #tree: CommandNode | undefined;
  #defaults: (() => InvokeOptions) | undefined;

  constructor(identity: Identity, steps?: Step) {
    super(steps);
    this.#identity = identity;
  }

  protected override successor(steps: Step): Recorder {
    const next = new (this.constructor as typeof Runner)(this.#identity, steps);
    next.#defaults = this.#defaults;
    return next;
  }

  get name(): string {
    return this.#identity.name;
  }

  get #root(): CommandNode {
    if (this.#tree) return this.#tree;
    const { name, builtins, extensions } = this.#identity;
    const preset = extensions.reduce((builder, one) => builder.extend(one), new Recorder());
    const definition = replay(preset['~steps'], new Definition());
    definition.features = definition.features.map((feature) => asStandard(feature, builtins));
    replay(this['~steps'], definition);
    const summary = { name, aliases: [], builtin: false };
    this.#tree = new CommandNode(summary, definition, undefined, builtins);
    return this.#tree;
  }

  '~nested'(defaults: () => InvokeOptions): LooseProgram {
    const view = new (this.constructor as typeof Runner)(this.#identity, this['~steps']);
    view.#tree = this.#root;
    view.#defaults = defaults;
    return view;
  }

  #perform(request: Request, given: InvokeOptions = {}): Promise<Outcome> {
    const defaults = this.#defaults?.();
    const options = defaults
      ? overlay(defaults, given, { runtime: overlayRuntime(defaults.runtime ?? {}, given.runtime) })
      : given;
    return new Pipeline(new Invocation(this, this.#root, request, options)).run();
  }

  async cli(options?: RunOptions): Promise<Outcome> {
    // Whoever starts an installed tool can take its program in place of the command line. Tools
    // keep the core that they were built with, so this key and its arguments never change.
    const takeOver = Reflect.get(globalThis, Symbol.for('polyverb.cli'));
    if (takeOver) return takeOver(this, options);
    const root = this.#root;
    const printing: InvokeOptions = { ...options, surface: 'cli', print: true };
    const invocation = new Invocation(this, root, { line: undefined }, printing);
    return root.service('host').main({
      run: () => new Pipeline(invocation).run(),
      abort: (reason) => invocation.cancellation.abort(reason),
      signals: root.keeps('signals'),
    });
  }

  eval(line: string | readonly string[], options?: InvokeOptions): Promise<Outcome> {
    return this.#perform({ line }, options);
  }

  parse(line: string | readonly string[], options?: RunOptions): Promise<Outcome> {
    return this.#perform({ line, dry: true }, { ...options, interactive: false });
  }

  invoke(path: string, input?: unknown, options?: InvokeOptions): Promise<Outcome> {
    return this.#perform({ path, input }, options);
  }

  run(path: string, args?: unknown, options?: RunOptions): Promise<unknown> {
    return call((live) =>
      this.invoke(path, args, { ...options, ...live, encoding: 'typed', interactive: false }),
    );
  }

  api(shared?: RunOptions): unknown {
    const below: Callee['below'] = (path) => {
      const entries = knownBelow(this.#root.definition, path);
      return entries && { names: [...entries.table.keys()], has: (name) => !!entries.find(name) };
    };
    return apiOf({
      name: this.name,
      run: (path, args, options) => this.run(path, args, overlay(shared ?? {}, options)),
      has: async (path) => (await this.find(path)) !== undefined,
      below,
    });
  }

  find(path: ''): Promise<Command>;
  find(path: string): Promise<Command | undefined>;
  async find(path: string): Promise<Command | undefined> {
    const { command, error } = await walk(await this.#root.inspect(), path);
    return error ? undefined : command;
  }

  async stringify(path: string, args: object = {}): Promise<string> {
    const { command, error } = await walk(await this.#root.inspect(), path);
    if (error) throw error;
    return command.service('parser').stringify(command, args as Record<string, unknown>);
  }

  async check(options?: { readonly strict?: boolean }): Promise<Mistake[]> {
    const mistakes = await (await import('./export/check.ts')).check(this.#root);
    if (!options?.strict) return mistakes;
    const { checkStrictly } = await import('./export/strict.ts');
    return [...mistakes, ...(await checkStrictly(this.#root, this.#identity.builtins))];
  }

  async manifest(options?: ManifestOptions): Promise<Manifest> {
    return (await import('./export/manifest.ts')).manifest(await this.find(''), options);
  }
}

/** Starts a program that has no features yet. Add those that it needs with `.extend()`. */
export function createProgram(name: string, options?: ProgramOptions): Program {
  return new Runner({ name, builtins: builtinsOf(options), extensions: [] }) as never;
}

/** What every program of a preset starts with. */
export interface Preset {
  readonly extensions: readonly Extension[];
  /** More methods. Each gets the program first, and stays bound when it is taken off it. */
  readonly methods: Readonly<Record<string, (program: LooseProgram, ...args: never[]) => unknown>>;
}

/** Makes a `createProgram` whose programs come with these extensions and methods. */
export function definePreset<Made, Builtin extends string = string>({
  extensions,
  methods,
}: Preset): (name: string, options?: ProgramOptions<Builtin>) => Made {
  class PresetRunner extends Runner {}
  for (const [name, method] of Object.entries(methods)) {
    Object.defineProperty(PresetRunner.prototype, name, {
      get(this: Runner) {
        return (...args: never[]) => method(this, ...args);
      },
    });
  }
  return (name, options) =>
    new PresetRunner({ name, builtins: builtinsOf(options), extensions }) as Made;
}
