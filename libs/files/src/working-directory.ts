import { PolyverbError, quote, type Runtime } from '@polyverb/contracts';

/**
 * A user's path, made absolute from the run's working directory. The process's own never stands in
 * for a missing one: a test that gives none would write into the project that it tests.
 */
export function resolvePath({ cwd }: Pick<Runtime, 'cwd'>, path: string): string {
  const { isAbsolute, resolve } = process.getBuiltinModule('node:path');
  if (cwd !== undefined || isAbsolute(path)) return resolve(cwd ?? '', path);
  throw new PolyverbError(`${quote(path)} is relative, and there is no working directory`, {
    code: 'no_cwd',
    suggestions: ['Change to a folder that exists. In a test, give runCommand a cwd.'],
  });
}
