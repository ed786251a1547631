import type { Builder } from '@polyverb/contracts';
import { storesOf } from '@polyverb/lib-files';
import type { RoutinesOptions } from '../extension.ts';
import { catalogOf } from '../store/locate.ts';

/**
 * Adds a command for each routine that is there now. A file is read only when its command is needed.
 * A routine whose name is among `taken` gets `-routine` after it.
 */
export function eachRoutine(
  options: RoutinesOptions,
  taken: readonly string[] = [],
): (group: Builder) => Builder {
  const { cwd = process.cwd(), env = process.env } = options;
  const catalog = catalogOf(storesOf({ cwd, env }));
  const names = new Set(taken);
  const commands = Array.from(catalog.values(), (location) => {
    let name = location.name.replace(/\s/g, '-');
    while (names.has(name) || (name !== location.name && catalog.has(name))) name += '-routine';
    names.add(name);
    return { name, location };
  });
  return (group) =>
    commands.reduce<Builder>(
      (builder, { name, location }) =>
        builder.lazy(
          name,
          { description: `Run the routine ${location.name}`, group: 'Routines', mutation: true },
          async () => ({
            default: await (await import('./routine-command.ts')).routineCommand(
              location,
              options,
              taken.includes('run'),
            ),
          }),
        ),
      group,
    );
}
