import type { AnyProgram, HelpOptions } from '@polyverb/contracts';

/** The help of the command at a path such as `'db migrate'`, or of the root. */
export async function help(
  program: Pick<AnyProgram, 'find'>,
  path = '',
  options: HelpOptions = {},
): Promise<string> {
  const { locate, render } = await import('./render.ts');
  return render(await locate(await program.find(''), [path], options.surface), options);
}
