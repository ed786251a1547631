import type { ActionContext, Command, FieldOverride, ValueSource } from '@polyverb/contracts';
import type { Catalog, Operation, Scheme } from '../catalog.ts';

const DESCRIPTIONS: Readonly<Record<string, string>> = {
  'auth-token': 'A bearer token',
  'auth-username': 'The user name to sign in with',
  'auth-password': 'Its password',
  'auth-client-id': "The OAuth client's ID",
  'auth-client-secret': "The OAuth client's secret",
  'auth-client-token-url': "Where the OAuth client gets its token, if not at the API's own origin",
};

/** The ways to sign in to an operation. Some documents, such as GitHub's, name none and take a token. */
export function securityFor(
  { security }: Operation,
  { secured }: Catalog,
  prefix: string | undefined,
): Operation['security'] {
  return secured || prefix === undefined ? security : [[{ kind: 'bearer' }]];
}

/** The fields without which a scheme cannot be used. */
export function neededFor(scheme: Scheme): string[] {
  if (scheme.kind === 'key') return [scheme.field];
  if (scheme.kind === 'client') return ['auth-client-id', 'auth-client-secret'];
  return [scheme.kind === 'basic' ? 'auth-username' : 'auth-token'];
}

function fieldsOf(scheme: Scheme): string[] {
  const more = { basic: ['auth-password'], client: ['auth-client-token-url'], bearer: [], key: [] };
  return [...neededFor(scheme), ...more[scheme.kind]];
}

const constantCase = (text: string): string => text.replace(/\W+/g, '_').toUpperCase();

/** The secret fields of one command, and the variables that may supply them. */
export class Credentials {
  readonly #names: readonly string[];
  readonly #prefix: string | undefined;
  readonly #depth: number;

  /** Without a prefix, that is the name of the command which is `depth` levels above this one. */
  constructor(schemes: readonly Scheme[], prefix: string | undefined, depth: number) {
    this.#names = [...new Set(schemes.flatMap(fieldsOf))];
    this.#prefix = prefix;
    this.#depth = depth;
  }

  /** The metadata of each field, by its name. */
  fields(): [string, FieldOverride][] {
    return this.#names.map((name) => {
      const env = this.#prefix === undefined ? undefined : this.variable(name);
      const description = DESCRIPTIONS[name] ?? 'An API key';
      return [name, { secret: true, group: 'Credentials', description, env }];
    });
  }

  /** What supplies the fields whose variables are not known before the command has its place. */
  sources(): ValueSource[] {
    if (this.#prefix !== undefined || this.#names.length === 0) return [];
    const source: ValueSource = {
      name: 'env',
      // Its turn must come before that of the program's own variables.
      rank: 'input',
      read: (gaps, { command, runtime }) =>
        gaps.fill(
          command.fields.flatMap((field) => {
            const [name] = source.variables?.(field, command) ?? [];
            const value = name && runtime.env[name];
            return value ? { field, value, origin: name, place: { name } } : [];
          }),
        ),
      variables: ({ name }, command) =>
        this.#names.includes(name) ? [this.variable(name, command)] : [],
    };
    return [source];
  }

  /** A field's variable. A document chooses no more than the end of an API key's. */
  variable(name: string, command?: Command): string {
    let owner = command;
    for (let level = 0; level < this.#depth; level++) owner = owner?.parent;
    const prefix = constantCase(this.#prefix ?? owner?.name ?? '').replace(/_$/, '');
    return `${prefix}_${constantCase(name.slice('auth-'.length))}`;
  }

  /** The values that were supplied, less any that a source took from under another name. */
  values(args: Readonly<Record<string, unknown>>, ctx: ActionContext): Map<string, string> {
    const own = this.#names.filter((name) => {
      const origin = ctx.sourceOf(name);
      const shared = origin?.source === 'env' || origin?.source === 'vault';
      return args[name] && (!shared || origin.name === this.variable(name, ctx.command));
    });
    return new Map(own.map((name) => [name, String(args[name])]));
  }
}
