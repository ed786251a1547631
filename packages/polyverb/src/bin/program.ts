import { withDirlint } from '@polyverb/dirlint/extension';
import { withJobs } from '@polyverb/jobs';
import { withRoutines } from '@polyverb/routines';
import { secretsCommand, withSecrets } from '@polyverb/secrets';
import { withImporters, withToolbox, withToolManagement } from '@polyverb/toolbox';
import { type AnyProgram, createProgram, withPager, withQuery } from 'polyverb';
import manifest from '../../package.json' with { type: 'json' };
import { importers } from './importers.ts';
import { withToolServers } from './servers/extension.ts';

/** The `polyverb` command. */
export const program: AnyProgram = createProgram('polyverb')
  .configure({
    version: manifest.version,
    description: 'Start and build programs, install tools, and chain them into routines',
  })
  .lazy(
    'init',
    { description: 'Start a new project', mutation: true, expose: false },
    () => import('./init/command.ts'),
  )
  .lazy(
    'build',
    { description: 'Bundle a program into a folder', mutation: true, expose: false },
    () => import('./build/command.ts'),
  )
  .lazy(
    'diff',
    { description: 'List what a release changes for callers', mutation: false, expose: false },
    () => import('./diff/command.ts'),
  )
  .extend(withToolbox())
  .extend(withImporters(importers))
  .extend(withToolManagement())
  .extend(withToolServers())
  .extend(withRoutines())
  .extend(withJobs())
  .extend(withSecrets())
  .command('secrets', (c) =>
    secretsCommand(c.configure({ description: 'Keep secrets in an encrypted vault' })),
  )
  .extend(withDirlint())
  // Only here: `run` and `routines run` pass options of these names on.
  .command('list', (c) => c.extend(withQuery()).extend(withPager()))
  .command('info', (c) => c.extend(withQuery()).extend(withPager()));
