import type {
  ActionContext,
  AnyProgram,
  InvocationContext,
  InvokeOptions,
  Launch,
  Redaction,
  Runtime,
} from '@polyverb/contracts';
import { servesRemote } from '@polyverb/contracts';
import type { Routine } from '../definition/routine.ts';
import type { Limits } from '../extension.ts';
import { Scratch } from '../process/scratch.ts';
import type { Catalog, Location } from '../store/locate.ts';
import { Background } from './background.ts';
import { forgetful, type Journal } from './journal.ts';
import { Secrets } from './secrets.ts';

/** What a run is given by whoever starts it. */
export interface Setting {
  readonly ctx: ActionContext;
  /** Whose commands `command` steps call, and with what. */
  readonly program: AnyProgram | undefined;
  readonly invokeOptions?: InvokeOptions;
  /** Where `routine` steps look. It is called only if there is one. */
  readonly catalog: () => Catalog;
  /** Looks for the project's root. It is called only if a template reads that. */
  readonly project: () => string;
  /** Reads a routine of the catalog, in place of its file. */
  readonly load?: (location: Location, limits: Limits) => Promise<Routine>;
  readonly limits: Limits;
  readonly journal?: Journal;
  /** Whether a failure comes with the step's last output, for a person to read. */
  readonly keepsLastOutput?: boolean;
}

/** What the steps of one run share, those of the routines that it calls included. */
export class Session {
  readonly setting: Setting;
  readonly ctx: ActionContext;
  /** Steps hand each other the real values; only what is shown is masked. */
  readonly redactor: Redaction;
  readonly scratch: Scratch;
  readonly journal: Journal;
  readonly secrets: Secrets = new Secrets();
  readonly background: Background = new Background();
  /** The routines that `routine` steps name, read and checked before the first step. */
  readonly called: Map<string, Routine> = new Map();
  #preparing: Promise<unknown> = Promise.resolve();

  constructor(setting: Setting) {
    this.setting = setting;
    this.ctx = setting.ctx;
    this.journal = setting.journal ?? forgetful;
    this.scratch = new Scratch(this.ctx.command.root.name);
    const { POLYVERB_PASSPHRASE, POLYVERB_TOKEN } = this.ctx.runtime.env;
    this.redactor = (this.ctx as InvocationContext).redactor;
    this.redactor.add([POLYVERB_PASSPHRASE, POLYVERB_TOKEN]);
  }

  /** The run's variables, and over them those that a routine or a step adds. */
  variables(added: Runtime['env']): Runtime['env'] {
    // With the server's token, a step could call whatever else the server has.
    const withheld = servesRemote(this.ctx) && { POLYVERB_TOKEN: undefined };
    return { ...this.ctx.runtime.env, ...withheld, ...added };
  }

  /** The environment of a program or a script. */
  environment(added: Runtime['env']): Runtime['env'] {
    return this.scratch.withStandIns(this.variables({ ...added, ...this.scratch.listening() }));
  }

  /** The `ctx` for a service. In `finally`, the abort of the invocation is not the step's. */
  #ctxFor(signal: AbortSignal): ActionContext {
    return this.ctx.signal.aborted ? { ...this.ctx, signal } : this.ctx;
  }

  /** How to start a tool. One is prepared at a time, so that a secret is asked for only once. */
  async launch(
    tool: string,
    words: readonly string[],
    added: Runtime['env'],
    signal: AbortSignal,
  ): Promise<Launch> {
    const toolbox = this.ctx.command.service('toolbox');
    const env = { ...added, ...this.scratch.listening() };
    const turn = this.#preparing.then(() =>
      toolbox.prepare(this.#ctxFor(signal), tool, words, env),
    );
    this.#preparing = turn.catch(() => {});
    const launch = await turn;
    this.redactor.add(launch.secrets);
    return launch;
  }

  /** Masks the secrets of the tools that a script may start by itself. */
  async maskToolsOf(script: string, signal: AbortSignal): Promise<void> {
    const { toolbox } = this.ctx.command.services;
    this.redactor.add(await toolbox?.secretsWithin(this.#ctxFor(signal), script));
  }

  /** Masks what `polyverb secrets get` has given to any step so far. */
  maskRevealed(): void {
    for (const { name, secret } of this.scratch.revealed()) {
      this.redactor.add(secret);
      if (name) this.ctx.job?.nameSecret(name, secret);
    }
  }

  /** Whether the invocation writes to the process's own stream, and that is a terminal. */
  hasTerminal(stream: 'output' | 'error'): boolean {
    if (servesRemote(this.ctx)) return false;
    const { command, runtime, surface } = this.ctx;
    const own = runtime[stream] === command.services.host?.runtime()[stream];
    return surface === 'cli' && own && runtime[stream].isTTY === true;
  }
}
