import { withRoutineCommands } from '@polyverb/routines';
import { withSecrets } from '@polyverb/secrets';
import { installedTools, withImporters, withToolbox } from '@polyverb/toolbox';
import { type ActionContext, type AnyProgram, createProgram } from 'polyverb';

/** A program of the installed tools and the routines, or of the named tools alone. */
export async function servedProgram(
  ctx: ActionContext,
  names: readonly string[] | undefined,
): Promise<AnyProgram> {
  const { name, config } = ctx.command.root;
  const tools = createProgram(name)
    .configure({ version: config.version, description: 'Installed tools and routines' })
    .extend(withToolbox())
    .extend(withImporters(ctx.command.service('importers')))
    .extend(withSecrets())
    .extend(await installedTools(ctx, names));
  return names ? tools : tools.extend(withRoutineCommands());
}
