import type { AnyProgram } from '@polyverb/contracts';
import type { Shell } from './scripts/script.ts';

/** The script that gives a shell Tab completion for a program. By default, for the user's shell. */
export async function completion(
  program: Pick<AnyProgram, 'find'>,
  shell?: Shell,
): Promise<string> {
  const { scriptFor } = await import('./scripts/script.ts');
  const root = await program.find('');
  // Without the feature nothing would answer the script, so this throws.
  root.service('completer');
  return scriptFor(root, shell, root.services.host?.runtime().env ?? {});
}
