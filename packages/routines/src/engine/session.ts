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
import type { Catalog } from '../store/locate.ts';

/** What a run is given by whoever starts it. */
export interface Setting {
  readonly ctx: ActionContext;
  /** Whose commands `command` steps call, and with what. */
  readonly program: AnyProgram | undefined;
  readonly invokeOptions?: InvokeOptions;
  /** Where `routine` steps look. It is called only if there is one. */
  readonly catalog: () => Catalog;
  readonly limits: Limits;
}

/** What the steps of one run share, those of the routines that it calls included. */
export class Session {
  readonly setting: Setting;
  readonly ctx: ActionContext;
  /** Steps hand each other the real values; only what is shown is masked. */
  readonly redactor: Redaction;
  readonly scratch: Scratch;
  /** The routines that `routine` steps name, read and checked before the first step. */
  readonly called: Map<string, Routine> = new Map();
  #preparing: Promise<unknown> = Promise.resolve();

  constructor(setting: Setting) {
    this.setting = setting;
    this.ctx = setting.ctx;
    this.scratch = new Scratch(this.ctx.command.root.name);
    const { POLYVERB_PASSPHRASE, POLYVERB_TOKEN } = this.ctx.runtime.env;
    this.redactor = (this.ctx as InvocationContext).redactor;
    this.redactor.add([POLYVERB_PASSPHRASE, POLYVERB_TOKEN]);
  }

  /** The environment of a program or a script. */
  environment(added: Runtime['env']): Runtime['env'] {
    const { runtime } = this.ctx;
    // With the server's token, a step could call whatever else the server has.
    const withheld = servesRemote(this.ctx) && { POLYVERB_TOKEN: undefined };
    return this.scratch.withStandIns({ ...runtime.env, ...withheld, ...added });
  }

  /** How to start a tool. One is prepared at a time, so that a secret is asked for only once. */
  async launch(tool: string, words: readonly string[], env: Runtime['env']): Promise<Launch> {
    const { ctx } = this;
    const toolbox = ctx.command.service('toolbox');
    const turn = this.#preparing.then(() => toolbox.prepare(ctx, tool, words, env));
    this.#preparing = turn.catch(() => {});
    const launch = await turn;
    this.redactor.add(launch.secrets);
    return launch;
  }

  /** Masks the secrets of the tools that a script may start by itself. */
  async maskToolsOf(script: string): Promise<void> {
    const secrets = await this.ctx.command.services.toolbox?.secretsWithin(this.ctx, script);
    this.redactor.add(secrets);
  }

  /** Whether the invocation writes to the process's own stream, and that is a terminal. */
  hasTerminal(stream: 'output' | 'error'): boolean {
    if (servesRemote(this.ctx)) return false;
    const { command, runtime, surface } = this.ctx;
    const own = runtime[stream] === command.services.host?.runtime()[stream];
    return surface === 'cli' && own && runtime[stream].isTTY === true;
  }
}
