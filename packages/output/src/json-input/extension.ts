import {
  defineInterceptor,
  type Extension,
  type Feature,
  type InvocationContext,
} from '@polyverb/contracts';
import type { InputFile } from './input-file.ts';

/** Carries each invocation's file from the interceptor, which reads it, to the source. */
const files = new WeakMap<InvocationContext, InputFile>();

const FEATURE: Feature = {
  id: 'jsonInput',
  options: [
    {
      name: 'input',
      type: 'string',
      placeholder: 'FILE',
      description: 'Read the values from a JSON or YAML file, or - for stdin',
      complete: 'file',
    },
  ],
  sources: [{ name: 'file', rank: 'input', read: (gaps, ctx) => files.get(ctx)?.fill(gaps) }],
};

/** Adds `--input FILE`, which gives a command's whole input as one JSON or YAML object. */
export function withJsonInput(): Extension {
  const interceptor = defineInterceptor({ name: 'jsonInput', id: 'jsonInput' }, () => ({
    async validate(ctx, next) {
      const { input: path } = ctx.builtinOptions;
      if (typeof path !== 'string') return next();
      const file = await (await import('./input-file.ts')).openInput(ctx, path);
      files.set(ctx, file);
      return next({ input: file.complete(ctx.input) });
    },
  }));
  return (builder) => builder.feature(FEATURE).intercept(interceptor);
}
