import type { Extension, Importers, Toolbox } from '@polyverb/contracts';

/** Lets the program's routines run installed tools (the feature `toolbox`). */
export function withToolbox(): Extension {
  const toolbox: Toolbox = {
    async prepare(ctx, tool, words, env) {
      const { findTool, launchOf } = await import('./launch/prepare.ts');
      return launchOf(ctx, await findTool(ctx, tool), words, { added: env });
    },
    imported: async (ctx, tool) => (await import('./launch/prepare.ts')).findImported(ctx, tool),
    secretsWithin: async (ctx, script) =>
      (await import('./launch/secrets.ts')).secretsWithin(ctx, script),
  };
  return (builder) => builder.feature({ id: 'toolbox', services: { toolbox } });
}

/** Lets the program add, run and serve tools that are imported (the feature `importers`). */
export function withImporters(importers: Importers): Extension {
  return (builder) => builder.feature({ id: 'importers', services: { importers } });
}
