import type { BuiltinOption, Extension, Feature, Format } from '@polyverb/contracts';
import { InvocationPrintout } from './printout.ts';

const OPTIONS: readonly BuiltinOption[] = [
  {
    name: 'format',
    type: 'enum',
    choices: ['text', 'table', 'json', 'jsonl', 'yaml'] satisfies Format[],
    description: 'How to print the result',
    runtime: (format) => ({ format: format as Format }),
  },
  {
    name: 'json',
    type: 'boolean',
    negative: false,
    description: 'Print the result as JSON',
    runtime: (json) => (json ? { format: 'json' } : {}),
  },
  {
    name: 'color',
    type: 'union',
    members: [{ type: 'boolean' }, { type: 'enum', choices: ['auto', 'always', 'never'] }],
    description: 'When to use colour',
    runtime: (when) => ({
      color: when === 'auto' ? undefined : when === true || when === 'always',
    }),
  },
];

const FEATURE: Feature = {
  id: 'output',
  options: OPTIONS,
  separable: true,
  services: { printer: { open: (ctx, printing) => new InvocationPrintout(ctx, printing) } },
};

/** Prints results and errors, and adds `--json`, `--format` and `--color`. */
export function withOutput(): Extension {
  return (builder) => builder.feature(FEATURE);
}
