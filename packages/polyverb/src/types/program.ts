import type {
  ProgramCall,
  SearchOptions,
  SearchTools,
  Tool,
  ToolOptions,
  Tools,
} from '@polyverb/ai';
import type {
  BareScope,
  CommandPath,
  Program as CoreProgram,
  Empty,
  Kind,
  Outcome,
  Own,
  Scope,
  Typed,
  WithNeeds,
} from '@polyverb/core';
import type { NeedingContext } from '@polyverb/lib-http';
import type { McpOptions } from '@polyverb/mcp';
import type { ReplOptions } from '@polyverb/repl';
import type { FetchOptions, ServeOptions } from '@polyverb/serve';
import type { CommandLineMethods } from '../../../lite/src/preset.ts';

interface ProgramKind extends Kind {
  readonly builder: Program<this['~scope'], this['~own'], this['~commands']>;
}

/** A program with every surface as a method. */
export interface Program<
  /** @ts-ignore A program that knows more can stand in for one that knows less. */
  out S extends Scope = BareScope,
  /** @ts-ignore Likewise. */
  out O extends Own = Own,
  /** @ts-ignore Likewise. */
  out Commands = Empty,
> extends CoreProgram<S, O, Commands, ProgramKind>,
    CommandLineMethods {
  /** Reads and runs lines until the user leaves, and gives each command's outcome. */
  repl<Self extends Typed>(
    this: Self,
    ...options: WithNeeds<ReplOptions<CommandPath<Self>>, S['needs']>
  ): AsyncIterable<Outcome>;
  /** Serves the exposed commands as MCP tools, and resolves when the server has shut down. */
  mcp(...options: NeedingContext<McpOptions, S['needs']>): Promise<void>;
  /** Serves the exposed commands as a REST API, and resolves when the server has shut down. */
  serve(...options: NeedingContext<ServeOptions, S['needs']>): Promise<void>;
  /** Answers one request to the REST API. */
  fetch(request: Request, ...options: NeedingContext<FetchOptions, S['needs']>): Promise<Response>;
  /** The same, to hand to a framework as it is. What that passes beside the request is ignored. */
  fetch(request: Empty extends S['needs'] ? Request : never): Promise<Response>;
  /** Four AI SDK tools that search, describe and call the exposed commands. */
  tools(...options: Required<WithNeeds<SearchOptions, S['needs']>>): Promise<SearchTools>;
  /** One AI SDK tool for each exposed command that has an action. */
  tools(
    ...options: WithNeeds<ToolOptions & { discovery?: 'list' }, S['needs']>
  ): Promise<Tools<Typed<S, O, Commands>>>;
  /** One AI SDK tool for the whole program, which takes `{ command, args }`. */
  tool(...options: WithNeeds<ToolOptions, S['needs']>): Promise<Tool<ProgramCall>>;
}
