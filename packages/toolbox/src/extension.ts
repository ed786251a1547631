import type { Extension, Toolbox } from '@polyverb/contracts';

/** Lets the program's routines run installed tools (the feature `toolbox`). */
export function withToolbox(): Extension {
  const toolbox: Toolbox = {
    async prepare(ctx, tool, words, env) {
      const { findTool, launchOf } = await import('./launch/prepare.ts');
      return launchOf(ctx, await findTool(ctx, tool), words, { added: env });
    },
    secretsWithin: async (ctx, script) =>
      (await import('./launch/secrets.ts')).secretsWithin(ctx, script),
  };
  return (builder) => builder.feature({ id: 'toolbox', services: { toolbox } });
}
