import { join } from 'node:path';
import { ConfigError, type Runtime } from '@polyverb/contracts';
import { resolvePath, storeOf } from '@polyverb/lib-files';

/** Where jobs are kept. */
export interface Location {
  readonly kind: 'sqlite' | 'postgres';
  /** The file or the URL. */
  readonly address: string;
  /** The same without a password. */
  readonly shown: string;
  /** Whether nobody named it. Then a job needs no worker to be started by hand. */
  readonly isDefault: boolean;
}

/** The store that is named, or else the program's own. */
export function locate(
  program: string,
  store: string | undefined,
  place: Pick<Runtime, 'env' | 'cwd'>,
): Location {
  const named = store || place.env.POLYVERB_JOBS;
  const scheme = named && /^([a-z][a-z\d+.-]+):\/\//i.exec(named)?.[1];
  if (!scheme) {
    const address = named
      ? resolvePath(place, named)
      : join(storeOf(place, true).folder, 'jobs', `${encodeURIComponent(program)}.sqlite`);
    return { kind: 'sqlite', address, shown: address, isDefault: !named };
  }
  if (!/^postgres(ql)?$/.test(scheme)) {
    throw new ConfigError(`jobs cannot be kept at a ${scheme}:// address`, {
      suggestions: ['Give the path of a file, or a postgres:// URL.'],
    });
  }
  const shown = named.replace(/\/\/.*@/s, '//').replace(/\?.*/s, '');
  return { kind: 'postgres', address: named, shown, isDefault: false };
}
