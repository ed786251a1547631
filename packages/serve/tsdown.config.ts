import type { Rolldown, UserConfig } from 'tsdown';
import base from '../../tsdown.base.ts';
import { gzipped, licence, version } from './src/docs/scalar.ts';

/** Scalar installs 180 MB for one file. As a module, that file also follows a user's bundler. */
const embedScalar: Rolldown.Plugin = {
  name: 'embed-scalar',
  load: {
    filter: { id: /docs.scalar\.ts$/ },
    handler: () =>
      `export const version: string = '${version}';\nexport const gzipped: string = '${gzipped}';`,
  },
  banner: ({ name }) => (name === 'scalar' ? `/*! @scalar/api-reference\n\n${licence}*/` : ''),
};

export default { ...base, plugins: [embedScalar] } satisfies UserConfig;
