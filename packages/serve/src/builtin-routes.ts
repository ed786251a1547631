import {
  type AnyProgram,
  type Auth,
  type Command,
  definitionError,
  didYouMean,
  quote,
  RoutingError,
} from '@polyverb/contracts';
import { jobObstacle, normalBasePath, serverLog } from '@polyverb/lib-http';
import { expose, exposedCommands, maySee, requireScopes, walk } from '@polyverb/lib-remote';
import { printable } from '@polyverb/lib-text';
import { preferredType } from './accept.ts';
import { type OpenApiDocument, openapi } from './openapi/document.ts';
import type { BuiltinRoute, FetchOptions } from './options.ts';
import type { Replies } from './replies.ts';
import { wrongMethod } from './routes/choose.ts';
import { splitUrl, type Target } from './target.ts';

const NAMES: readonly BuiltinRoute[] = ['health', 'help', 'schema', 'openapi', 'docs'];

/** A load balancer has no token, nor has a browser until the page has asked for it. */
const OPEN = /^\/_(?:(health)\/?|(docs)(?:\/|\/scalar\.js)?)$/;

const METHODS = ['GET', 'HEAD'];

/** The routes that are on. The page of `docs` reads `/_openapi`, and so goes off with it. */
export function routesOn(builtins: FetchOptions['builtins'] = true): readonly BuiltinRoute[] {
  if (builtins === true) return NAMES;
  if (!builtins) return [];
  const stray = Object.keys(builtins).find((key) => !NAMES.some((name) => name === key));
  if (stray !== undefined) {
    const error = definitionError(`builtins has only ${NAMES.join(', ')} (got ${quote(stray)})`);
    error.suggestions = didYouMean(stray, NAMES);
    throw error;
  }
  const { openapi = true, docs = openapi } = builtins;
  if (docs && !openapi) {
    throw definitionError('/_docs shows the OpenAPI document: turn docs off, or openapi on');
  }
  return NAMES.filter((name) => (name === 'docs' ? docs : builtins[name] !== false));
}

async function find(
  root: Command,
  words: readonly string[],
  auth: Auth | undefined,
): Promise<Command> {
  const { command, error } = await walk(root, words.join(' '), 'http', 'http', auth);
  requireScopes(command, auth);
  if (error) throw error;
  return command;
}

/** The routes that describe the API: `/_health`, `/_help`, `/_schema`, `/_openapi` and `/_docs`. */
export class BuiltinRoutes {
  readonly #program: AnyProgram;
  readonly #options: FetchOptions;
  readonly #replies: Replies;
  readonly #basePath: string;
  readonly #on: readonly BuiltinRoute[];
  /** The last one that was made, and the scopes of the caller that it was made for. */
  #openapi: { scopes: string; document: Promise<OpenApiDocument> } | undefined;

  constructor(program: AnyProgram, options: FetchOptions, replies: Replies) {
    this.#program = program;
    this.#options = options;
    this.#replies = replies;
    this.#basePath = normalBasePath(options.basePath);
    this.#on = routesOn(options.builtins);
  }

  /** Whether a request is for a route that tells nothing of the program. */
  isOpen(root: Command, request: Request): boolean {
    if (!request.url.includes('/_')) return false;
    const { path } = splitUrl(request);
    const match = path.startsWith(this.#basePath) && OPEN.exec(path.slice(this.#basePath.length));
    return !!match && this.#named(root, `_${match[1] ?? match[2]}`) !== undefined;
  }

  /** The response, if the request is for one of these routes. */
  answer(
    root: Command,
    request: Request,
    { words, mistake }: Target,
    auth: Auth | undefined,
  ): Promise<Response> | undefined {
    const name = this.#named(root, words[0]);
    if (!name) return undefined;
    if (mistake) throw mistake;
    if (!METHODS.includes(request.method)) {
      throw wrongMethod(request.method, METHODS, `/_${name} can only be read`);
    }
    return this.#get(name, words.slice(1), root, request, auth);
  }

  /** For whoever opens the server's address, or guesses at `/docs`: the routes that describe it. */
  signpost(): string[] {
    const routes = this.#on.flatMap((name) =>
      name === 'health' ? [] : `${this.#basePath}/_${name}`,
    );
    return routes.length > 0 ? [`The API is described at ${routes.join(', ')}.`] : [];
  }

  /** The program's own command of the same name wins. */
  #named(root: Command, word = ''): BuiltinRoute | undefined {
    const name = word[0] === '_' && this.#on.find((one) => word === `_${one}`);
    return name && !root.hasChild(word) ? name : undefined;
  }

  async #get(
    name: BuiltinRoute,
    words: readonly string[],
    root: Command,
    request: Request,
    auth: Auth | undefined,
  ): Promise<Response> {
    const replies = this.#replies;
    if (name === 'help') return this.#help(await find(root, words, auth), request, auth);
    if (name === 'schema')
      return replies.json(await this.#schema(await find(root, words, auth), auth));
    const path = [name, ...words].join('/');
    switch (path) {
      case 'health':
        return replies.json({ status: 'ok' });
      case 'openapi':
        return replies.json(await this.#document(root, auth));
      case 'docs':
        return (await import('./docs/page.ts')).page(request, replies);
      case 'docs/scalar.js':
        return (await import('./docs/page.ts')).script(request, replies);
      default:
        throw new RoutingError(`there is nothing at ${quote(`/_${path}`)}`);
    }
  }

  async #help(command: Command, request: Request, auth: Auth | undefined): Promise<Response> {
    const { help } = command.services;
    if (!help) throw new RoutingError('this program has no help');
    const type = preferredType(request, ['text/markdown', 'application/json']) ?? 'text/markdown';
    const format = type === 'text/markdown' ? 'markdown' : 'json';
    const text = await help.render(command, { surface: 'http', auth, format });
    return this.#replies.send(text, `${type}; charset=utf-8`);
  }

  /** A command's input schema; for the root or a group, those of all below it, by route. */
  async #schema(command: Command, auth: Auth | undefined): Promise<unknown> {
    if (command.parent && command.runnable) return (await expose(command)).inputSchema;
    const below = await exposedCommands(command, 'http', (text) => this.#warn(text));
    return Object.fromEntries(
      below
        .filter((one) => maySee(one.command, 'http', auth))
        .map((one) => [one.command.path.replaceAll(' ', '/'), one.inputSchema]),
    );
  }

  #document(root: Command, auth: Auth | undefined): Promise<OpenApiDocument> {
    const scopes = auth?.scopes.join(' ') ?? '';
    if (this.#openapi?.scopes === scopes) return this.#openapi.document;
    const document = openapi(this.#program, {
      scopes: auth?.scopes ?? [],
      basePath: this.#basePath,
      bearer: this.#options.token !== undefined,
      jobs: !jobObstacle(root, this.#options),
      onWarning: (text) => this.#warn(text),
    });
    this.#openapi = { scopes, document };
    return document;
  }

  #warn(text: string): void {
    serverLog(this.#options)(`warning: ${printable(text)}\n`);
  }
}
