import type {
  Auth,
  Command,
  Empty,
  InferArgsInput,
  InferCommand,
  InferResult,
  RunnablePath,
  Runtime,
  StandardSchemaV1,
  Typed,
} from '@polyverb/contracts';
import type { Found } from '@polyverb/lib-discovery';

/** What `tools` and `tool` take. */
export interface ToolOptions {
  /** Given to every call. */
  readonly context?: unknown;
  /** Whom the model acts for, such as `ctx.auth`. Without one it gets no command that has `scopes`. */
  readonly auth?: Auth;
  readonly runtime?: Partial<Runtime>;
  /** Whether a person must approve a call. By default, where the command is a `mutation`. */
  readonly needsApproval?:
    | boolean
    | ((command: Command, args: unknown) => boolean | Promise<boolean>);
}

/** A tool as the AI SDK takes it, in versions 5, 6 and 7. */
export interface Tool<Input = unknown, Output = unknown> {
  readonly title?: string;
  readonly description: string;
  /** The function half exists in the type only: it is all that version 5 accepts without an import. */
  readonly inputSchema: StandardSchemaV1<unknown, Input> & (() => never);
  readonly needsApproval: boolean | ((input: Input) => Promise<boolean>);
  execute(input: Input, options?: { abortSignal?: AbortSignal }): Promise<Output>;
  /** What the SDK tells the model of a call. Its versions share no type for that. */
  readonly toModelOutput?: (call: unknown) => never;
}

/** A value as JSON carries it. A stream is collected. */
type AsJson<T> = unknown extends T
  ? unknown
  : T extends Date | bigint
    ? string
    : T extends AsyncIterable<infer Item>
      ? AsJson<Item>[]
      : T extends object
        ? { [Key in keyof T]: AsJson<T[Key]> }
        : T;

// biome-ignore lint/suspicious/noConfusingVoidType: an action that returns nothing has this type
type Output<Result> = Result extends undefined | void ? null : AsJson<Result>;

type ToolName<Path extends string> = Path extends `${infer Head} ${infer Rest}`
  ? `${ToolName<Head>}_${ToolName<Rest>}`
  : Path extends `${infer Head}:${infer Rest}`
    ? `${ToolName<Head>}_${ToolName<Rest>}`
    : Path extends `${infer Head}.${infer Rest}`
      ? `${Head}_${ToolName<Rest>}`
      : Path;

/** The tools of a program, by name. The root's own action goes by the program's name. */
export type Tools<T extends Typed> = {
  [Path in Exclude<RunnablePath<T>, ''> as ToolName<Path>]: Tool<
    AsJson<InferArgsInput<InferCommand<T, Path>>>,
    Output<InferResult<InferCommand<T, Path>>>
  >;
} & (T['~own']['action'] extends [unknown]
  ? Record<string, Tool<AsJson<InferArgsInput<T>>, Output<InferResult<T>>>>
  : Empty);

/** The input of the one tool for a whole program. */
export interface ProgramCall {
  /** A path, such as `db migrate up`. */
  readonly command: string;
  readonly args?: Record<string, unknown>;
}

/** What `tools` takes to give four tools that find and call the commands, in place of one for each. */
export interface SearchOptions extends ToolOptions {
  readonly discovery: 'search';
}

/** The tools of `discovery: 'search'`. */
export type SearchTools = {
  search_commands: Tool<{ query?: string; limit?: number; offset?: number }, Found>;
  describe_command: Tool<{ command: string }, Record<string, unknown>>;
  call_reading_command: Tool<ProgramCall>;
  call_changing_command: Tool<ProgramCall>;
};
