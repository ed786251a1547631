import type { Extension, Feature, InvocationContext } from '@polyverb/contracts';
import { inCI } from '@polyverb/lib-text';

/** Whether a person sits at the process's own terminal, and wants a pager. */
function isWanted({ builtinOptions, command, runtime }: InvocationContext): boolean {
  const { output, env, interactive } = runtime;
  if (builtinOptions.noPager || output !== command.services.host?.runtime().output) return false;
  return output.isTTY === true && env.TERM !== 'dumb' && (interactive ?? !inCI(runtime));
}

const FEATURE: Feature = {
  id: 'pager',
  options: [
    { name: 'noPager', type: 'boolean', negative: false, description: 'Do not page long output' },
  ],
  services: {
    pager: { isWanted, page: async (ctx, text) => (await import('./page.ts')).page(ctx, text) },
  },
};

/** Shows help and results that are taller than the window in `PAGER`, and adds `--no-pager`. */
export function withPager(): Extension {
  return (builder) => builder.feature(FEATURE);
}
