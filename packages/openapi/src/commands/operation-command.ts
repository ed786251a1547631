import type { Builder, FieldOverride, JsonSchema, StandardSchemaV1 } from '@polyverb/contracts';
import { field } from '@polyverb/lib-field';
import type { Catalog, Group, Input, Listing, Operation } from '../catalog.ts';
import { itemsOf } from '../data.ts';
import type { Api } from './api.ts';
import { Credentials, securityFor } from './credentials.ts';
import { described } from './described.ts';

type Entry = readonly [name: string, schema: StandardSchemaV1, meta: FieldOverride];

/** Help and Tab need none of this. */
const calling = (): Promise<typeof import('./calling.ts')> => import('./calling.ts');

/** A Standard Schema that applies no default, since the server knows its own. */
function standardOf(input: Input, catalog: Catalog): StandardSchemaV1 {
  const { schema, required } = input;
  const view = (): JsonSchema => described(schema, catalog);
  const standard = {
    version: 1,
    vendor: 'polyverb-openapi',
    jsonSchema: { input: view, output: view },
    async validate(value: unknown) {
      if (value === undefined)
        return required ? { issues: [{ message: 'must be given' }] } : { value };
      const { Judge } = await calling();
      const judge = new Judge(catalog);
      const issues = judge.problems(schema, value);
      if (issues.length === 0) return { value };
      // `--items '[…]'` is one item to the parser. Where no item is a list, it is the whole list.
      const [only, ...more] = itemsOf(value);
      const isItem = more.length > 0 || issues.some(({ path }) => path.length > 1);
      if (!Array.isArray(only) || isItem) return { issues };
      const inner = judge.problems(schema, only);
      return inner.length > 0 ? { issues: inner } : { value: only };
    },
  } as const;
  return { '~standard': standard };
}

function entryOf(input: Input, catalog: Catalog): Entry {
  const { required, file, schema } = input;
  // A positional cannot be repeated, as an option can.
  const { type } = typeof schema.$ref === 'string' ? catalog.definition(schema.$ref) : schema;
  const splitOn = input.in === 'path' && type === 'array' ? ',' : undefined;
  if (!file) return [input.field, standardOf(input, catalog), { required, splitOn }];
  const files = file === 'one' ? field.file() : field.array(field.file());
  const description = schema.description as string | undefined;
  return [input.field, required ? files : files.optional(), { description }];
}

/** An operation as the options make it. */
function adapted(operation: Operation, { catalog, options, headers }: Api): Operation {
  const isSent = ({ name, in: place }: Input): boolean =>
    place === 'header' && headers.names.some((one) => one.toLowerCase() === name.toLowerCase());
  return {
    ...operation,
    inputs: operation.inputs.map((one) => (isSent(one) ? { ...one, required: false } : one)),
    security: securityFor(operation, catalog, options.envPrefix),
  };
}

/** Defines the command of one operation. */
export function defineOperation(
  builder: Builder,
  listing: Listing,
  group: Group,
  api: Api,
): Builder {
  const operation = adapted(listing.operation(), api);
  const { inputs, method, security, description } = operation;
  const credentials = new Credentials(security.flat(), api.options.envPrefix, group.name ? 2 : 1);
  const entries = inputs.map((input) => entryOf(input, api.catalog));
  if (method === 'GET' && !operation.enveloped) {
    const meta = { description: 'Follow the links to further pages, and give the items of all' };
    entries.push(['all-pages', field.boolean().optional(), meta]);
  }
  for (const [name, meta] of credentials.fields()) {
    entries.push([name, field.string().optional(), meta]);
  }
  const { summary = '' } = listing;
  const paragraphs = description?.startsWith(summary) ? [description] : [summary, description];
  const sources = credentials.sources();
  return builder
    .configure({ description: paragraphs.filter(Boolean).join('\n\n') || undefined })
    .feature({ id: 'openapi', sources })
    .arguments(Object.fromEntries(entries.map(([name, schema]) => [name, schema])), {
      positional: inputs.filter((input) => input.in === 'path').map((input) => input.field),
      fields: Object.fromEntries(entries.map(([name, , meta]) => [name, meta])),
    })
    .action(async (args, ctx) => {
      const { perform } = await calling();
      return perform({ api, operation, credentials, args, ctx });
    });
}
