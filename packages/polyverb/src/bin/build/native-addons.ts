import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Plugin } from 'rolldown';
import type { Project } from './project.ts';

/** The packages that search the disk for an addon while the program runs. */
const FINDERS = /^(bindings|node-gyp-build(-optional-packages)?|(@mapbox\/)?node-pre-gyp)$/;

/** Copies the native addons that are named in the code, and warns of those that are not. */
export function nativeAddons(project: Project): Plugin {
  return {
    name: 'native-addons',
    resolveId: {
      filter: { id: FINDERS },
      handler(_finder, importer = '') {
        const name = project.nameOf(importer);
        const problem = `${name} looks for a native addon that is not in the build`;
        if (project.isExecutable) project.obstacles.add(problem);
        else project.warnings.add(`${problem}; add --external ${name}`);
      },
    },
    load: {
      filter: { id: /\.node$/ },
      handler(id) {
        const system = `${process.platform} on ${process.arch}`;
        project.warnings.add(`${project.nameOf(id)} is a native addon, which needs ${system}`);
        const copy = this.emitFile({ type: 'asset', name: basename(id), source: readFileSync(id) });
        const url = `new URL(import.meta.ROLLUP_FILE_URL_${copy})`;
        const path = `process.getBuiltinModule('node:url').fileURLToPath(${url})`;
        const code = `const addon = { exports: {} };
process.dlopen(addon, ${path});
module.exports = addon.exports;`;
        return { code, moduleType: 'js' };
      },
    },
  };
}
