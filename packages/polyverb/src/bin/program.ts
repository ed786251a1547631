import { withDirlint } from '@polyverb/dirlint';
import { type AnyProgram, createProgram } from 'polyverb';
import manifest from '../../package.json' with { type: 'json' };

/** The `polyverb` command. */
export const program: AnyProgram = createProgram('polyverb')
  .configure({ version: manifest.version, description: 'Tools for Polyverb programs' })
  .lazy(
    'init',
    { description: 'Start a new project', mutation: true, expose: false },
    () => import('./init/command.ts'),
  )
  .extend(withDirlint());
