import type { ActionContext, Awaitable, StandardSchemaV1 } from '@polyverb/contracts';

/** A Standard Schema that takes the command's arguments, whatever it makes of them. */
type MappingSchema<Args> = StandardSchemaV1<unknown, object> & {
  readonly '~standard': { readonly types?: { readonly input: Partial<Args> } | undefined };
};

/** What `wrap` takes. `Args` are the command's arguments. */
export interface WrapOptions<Args = Record<string, unknown>> {
  /** The program: a name to look for on `PATH`, or a path. */
  readonly command: string;
  /** Words that come first, as they are. */
  readonly args?: readonly string[];
  /** The keys whose values come last, without a name. By default the command's own positionals. */
  readonly positional?: readonly string[];
  /** Maps the command's arguments to the program's options. Its keys are written as they are. */
  readonly schema?: ((args: Args, ctx: ActionContext) => Awaitable<object>) | MappingSchema<Args>;
  /** `false` captures the output even where the program could write to the process's own. */
  readonly inheritStdio?: boolean;
  /** Says that the program knows `--`. Otherwise a positional that starts with a dash is refused. */
  readonly endOfOptions?: boolean;
  /** The most output that is captured. 64 MiB by default. */
  readonly maxOutputBytes?: number;
}

/** How a wrapped program ended. */
export interface WrapResult {
  /** 128 plus the signal's number, if one killed it. */
  readonly exitCode: number;
  readonly success: boolean;
  /** Only where the output was captured. */
  readonly stdout?: string;
  readonly stderr?: string;
}
