import type { Builder, CommandConfig, Extension } from '@polyverb/contracts';

type Define = (command: Builder) => Builder;
type Entry = [names: [string, ...string[]], config: CommandConfig, load: () => Promise<Define>];

const changing = (): Promise<typeof import('./changing.ts')> => import('./changing.ts');
const showing = (): Promise<typeof import('./showing.ts')> => import('./showing.ts');
const changes = (description: string): CommandConfig => ({ description, mutation: true });
const reads = (description: string): CommandConfig => ({ description, mutation: false });

const COMMANDS: Entry[] = [
  [['add'], changes('Install tools'), async () => (await changing()).add],
  [['remove', 'rm', 'uninstall'], changes('Remove tools'), async () => (await changing()).remove],
  [['list', 'ls'], reads('List the installed tools'), async () => (await showing()).list],
  [['info'], reads('Describe an installed tool'), async () => (await showing()).info],
  [
    ['update'],
    changes('Install tools anew from their sources'),
    async () => (await changing()).update,
  ],
  [
    ['install'],
    changes('Install what polyverb.lock pins'),
    async () => (await changing()).installPinned,
  ],
  [['run'], changes("Run a tool's command"), async () => (await import('./run.ts')).run],
  [
    ['manifest'],
    changes("Write a program's polyverb.json"),
    async () => (await import('./manifest.ts')).manifest,
  ],
];

/**
 * Adds the commands `add`, `remove`, `list`, `info`, `update`, `install`, `run` and `manifest`. Each
 * loads when it is used, and no remote caller can reach any.
 */
export function withToolManagement(): Extension {
  return (builder) =>
    COMMANDS.reduce<Builder>(
      (parent, [names, config, load]) =>
        parent.lazy(names, { ...config, group: 'Tools', expose: false }, async () => ({
          default: await load(),
        })),
      builder,
    );
}
