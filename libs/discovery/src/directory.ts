import {
  type Auth,
  type Command,
  didYouMean,
  type JsonSchema,
  quote,
  type RemoteSurface,
  RoutingError,
  ValidationError,
} from '@polyverb/contracts';
import { maySee, requireScopes, toolDescription } from '@polyverb/lib-remote';
import { type Ranking, rankingOf } from './ranking.ts';
import { readCall, readDescribe, readSearch } from './requests.ts';
import { brief, type SearchToolName, toolThatCalls } from './search-tools.ts';

/** A command that can be found. `describe_command` gives all its keys but `command`. */
export interface Entry {
  /** The name that its own tool would have. */
  readonly name: string;
  readonly command: Command;
  readonly inputSchema: JsonSchema;
}

/** One page of a search. */
export interface Found {
  readonly commands: { command: string; description: string; tool: SearchToolName }[];
  /** The matches on all pages. */
  readonly total: number;
}

/** What the four search tools do. Each method takes a tool's unchecked input, and the caller. */
export class Directory {
  readonly #entries: readonly Entry[];
  readonly #surface: RemoteSurface;
  readonly #byName: Map<string, Entry>;
  #ranking: Promise<Ranking<Entry>> | undefined;

  constructor(entries: readonly Entry[], surface: RemoteSurface) {
    this.#entries = entries;
    this.#surface = surface;
    // A model that has read the program's help knows a command by its path.
    this.#byName = new Map([
      ...entries.map((entry) => [entry.command.path || entry.name, entry] as const),
      ...entries.map((entry) => [entry.name, entry] as const),
    ]);
  }

  /** Answers `search_commands`. */
  async search(input: unknown, auth: Auth | undefined): Promise<Found> {
    const { query, limit, offset } = readSearch(input);
    const matches = this.#visible(query ? await this.#rank(query) : this.#entries, auth);
    const commands = matches.slice(offset, offset + limit).map(({ name, command }) => ({
      command: name,
      description: brief(toolDescription(command), 200),
      tool: toolThatCalls(command),
    }));
    return { commands, total: matches.length };
  }

  /** Answers `describe_command`. */
  describe(input: unknown, auth: Auth | undefined): Record<string, unknown> {
    const asked = readDescribe(input);
    const entry = this.#byName.get(asked);
    if (!entry || !maySee(entry.command, this.#surface, auth)) throw this.#unknown(asked, auth);
    const { name, command, ...listing } = entry;
    const description = toolDescription(command);
    return { command: name, description, tool: toolThatCalls(command), ...listing };
  }

  /** The command that an input names, whoever asks and whatever else is wrong with it. */
  named(input: unknown): Command | undefined {
    return this.#byName.get(Object(input).command)?.command;
  }

  /** What a calling tool is to run. It throws unless that tool may run it for this caller. */
  resolve(
    tool: SearchToolName,
    input: unknown,
    auth: Auth | undefined,
  ): Entry & { readonly args: unknown } {
    const { name, args } = readCall(input);
    const entry = this.#byName.get(name);
    if (!entry) throw this.#unknown(name, auth);
    requireScopes(entry.command, auth);
    // Clients let the reading tool run unasked, so nothing else may get through it.
    if (tool === 'call_reading_command' && toolThatCalls(entry.command) !== tool) {
      throw new ValidationError(`${quote(entry.name)} may change something, so it was not run`, {
        suggestions: ['Call it with call_changing_command.'],
      });
    }
    return { ...entry, args };
  }

  async #rank(query: string): Promise<Entry[]> {
    this.#ranking ??= rankingOf(this.#entries);
    return (await this.#ranking)(query);
  }

  #visible(entries: readonly Entry[], auth: Auth | undefined): Entry[] {
    return entries.filter(({ command }) => maySee(command, this.#surface, auth));
  }

  #unknown(name: string, auth: Auth | undefined): RoutingError {
    const names = this.#visible(this.#entries, auth).map((entry) => entry.name);
    return new RoutingError(`unknown command ${quote(name)}`, {
      suggestions: [...didYouMean(name, names), 'Find commands with search_commands.'],
    });
  }
}
