import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Rolldown, UserConfig } from 'tsdown';
import base from '../../tsdown.base.ts';

/** The official client is inlined, with what it needs: as packages, they would take 10 MB. */
const withLicences: Rolldown.Plugin = {
  name: 'with-licences',
  banner({ moduleIds }) {
    const folders = moduleIds.flatMap(
      (id) => /^.*node_modules.(?:@[^\\/]+.)?[^\\/]+/.exec(id) ?? [],
    );
    const notices = [...new Set(folders)].map((folder) => {
      const { name } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
      return `/*! ${name}\n\n${readFileSync(join(folder, 'LICENSE'), 'utf8')}*/`;
    });
    return notices.join('\n');
  },
};

export default {
  ...base,
  deps: { onlyBundle: false },
  plugins: [withLicences],
} satisfies UserConfig;
