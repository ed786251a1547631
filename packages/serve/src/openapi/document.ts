import type { AnyProgram, Command, JsonSchema } from '@polyverb/contracts';
import { normalBasePath } from '@polyverb/lib-http';
import { exposedCommands, maySee, variableOf, variantSchemas } from '@polyverb/lib-remote';
import { stringifyJson } from '@polyverb/lib-text';
import { declaredRoutes, shapeOf } from '../routes/declared.ts';
import { routeOf } from '../target.ts';
import { Components, claim } from './components.ts';
import { JobOperations } from './jobs.ts';
import { groupOf, type Operation, Operations } from './operations.ts';
import { secured, securityOf, securitySchemes } from './security.ts';

/** What `openapi` takes. */
export interface OpenApiOptions {
  /** The path that every route starts with. */
  readonly basePath?: string;
  /** Whether the server requires a bearer token. */
  readonly bearer?: boolean;
  /** Whether calls can run as jobs. By default they can if the program has `withJobs()`. */
  readonly jobs?: boolean;
  /** Leaves out the commands that need more scopes than these. By default none is left out. */
  readonly scopes?: readonly string[];
  /** Told of each command that is left out because it cannot be built. `console.warn` by default. */
  readonly onWarning?: (message: string) => void;
}

/** An OpenAPI 3.1 document, as plain data that its caller may change. */
export interface OpenApiDocument {
  openapi: string;
  info: { title: string; version: string; description?: string };
  servers: { url: string }[];
  tags: { name: string; description?: string }[];
  /** Every route from a command's name has `post`. A declared one has only its own methods. */
  paths: Record<
    string,
    { get?: Operation; post: Operation; put?: Operation; patch?: Operation; delete?: Operation }
  >;
  components: { schemas: Record<string, JsonSchema>; securitySchemes?: Record<string, object> };
  security?: Record<string, string[]>[];
}

/** `db migrate-up` is `dbMigrateUp`, which every language takes as a name. */
function identifier({ path, name }: Command): string {
  const words: string[] = (path || name).match(/[a-z\d]+/gi) ?? [];
  if (!/^[a-z]/i.test(words[0] ?? '')) words.unshift('command');
  return words
    .map((word, index) => (index === 0 ? word : word.charAt(0).toUpperCase() + word.slice(1)))
    .join('');
}

/** Describes the REST API of a program. */
export async function openapi(
  program: Pick<AnyProgram, 'find'>,
  { basePath, bearer, jobs, scopes, onWarning = console.warn }: OpenApiOptions = {},
): Promise<OpenApiDocument> {
  const root = await program.find('');
  const { title = root.name, version = '0.0.0', description } = root.config;
  const components = new Components();
  const ofJobs = (jobs ?? root.services.jobs) ? new JobOperations(components) : undefined;
  const ids = new Set<string>();
  const schemes = securitySchemes(root.services.auth, bearer);
  const commands = (await exposedCommands(root, 'http', onWarning)).filter(
    ({ command }) => !scopes || maySee(command, 'http', { subject: '', scopes }),
  );
  const groups = new Set(commands.flatMap(({ command }) => groupOf(command) ?? []));
  const declared = await declaredRoutes(root, onWarning);
  const paths = new Map<string, Record<string, Operation>>();
  const additions: [string, Record<string, Operation>][] = [];
  const spellings = new Map<string, readonly string[]>();
  for (const exposed of commands) {
    const { command } = exposed;
    const union = await variantSchemas(command, { withoutSecrets: true });
    const operations = new Operations(exposed, claim(identifier(command), ids), components, union);
    const byName = operations.byName();
    ofJobs?.extend(command, byName);
    paths.set(routeOf(command.path), secured(byName, schemes, command.config.scopes));
    const route = declared.find((one) => one.command === command);
    if (!route) continue;
    // OpenAPI forbids /tasks/{id} beside /tasks/{taskId}, so the first spelling stands for all.
    const shape = shapeOf(route.segments);
    const spelling = spellings.get(shape) ?? route.segments;
    spellings.set(shape, spelling);
    const path = spelling.map((one) => (variableOf(one) ? one : encodeURIComponent(one)));
    const operation = { [route.method.toLowerCase()]: operations.declared(route, spelling) };
    ofJobs?.extend(command, operation);
    additions.push([`/${path.join('/')}`, secured(operation, schemes, command.config.scopes)]);
  }
  if (ofJobs) additions.push(...ofJobs.paths());
  // A declared route wins over the same method of one by name.
  for (const [path, operation] of additions) paths.set(path, { ...paths.get(path), ...operation });
  const document: OpenApiDocument = {
    openapi: '3.1.0',
    info: { title, version, description },
    servers: [{ url: normalBasePath(basePath) || '/' }],
    tags: [...groups].map(({ name, config }) => ({ name, description: config.description })),
    paths: Object.fromEntries(paths) as OpenApiDocument['paths'],
    components: { schemas: components.schemas },
  };
  if (schemes) {
    document.components.securitySchemes = schemes;
    document.security = securityOf(schemes);
  }
  return JSON.parse(stringifyJson(document));
}
