import {
  defineInterceptor,
  type Extension,
  type Feature,
  type InvocationContext,
} from '@polyverb/contracts';

const load = (): Promise<typeof import('./query.ts')> => import('./query.ts');

const isGiven = ({ builtinOptions: { fields, jq } }: InvocationContext): boolean =>
  fields !== undefined || jq !== undefined;

const FEATURE: Feature = {
  id: 'query',
  options: [
    {
      name: 'fields',
      type: 'array',
      item: { type: 'string' },
      placeholder: 'NAMES',
      description: 'Print only these fields, as in id,owner.name',
      complete: [],
    },
    {
      name: 'jq',
      type: 'string',
      placeholder: 'EXPRESSION',
      description: 'Filter the JSON of the result with jq',
      complete: [],
      // This keeps the action's own printing off stdout.
      runtime: () => ({ format: 'json' }),
    },
  ],
  services: {
    query: { isGiven, wrap: async (ctx, writer) => (await load()).querying(ctx, writer) },
  },
};

/** Adds `--fields` and `--jq`, which pick what is printed of a result. `--jq` needs `jq-wasm`. */
export function withQuery(): Extension {
  const interceptor = defineInterceptor({ name: 'query', id: 'query' }, () => ({
    async validate(ctx, next) {
      if (isGiven(ctx) && ctx.command.services.query) await (await load()).checkQuery(ctx);
      return next();
    },
  }));
  return (builder) => builder.feature(FEATURE).intercept(interceptor);
}
