import type { Plugin } from 'rolldown';
import type { Project } from './project.ts';
import { parse, walk } from './syntax.ts';

/** Rolldown compiles `experimentalDecorators` alone, and Node cannot run the ones that it leaves. */
export function refuseStandardDecorators(project: Project): Plugin {
  return {
    name: 'standard-decorators',
    generateBundle(_options, files) {
      const modules = Object.values(files).flatMap((file) =>
        file.type === 'chunk' ? Object.entries(file.modules) : [],
      );
      for (const [id, { code }] of modules) {
        if (id.includes('node_modules') || !code || !/(^|[\s(])@[^\s@]/.test(code)) continue;
        walk(parse(this, code, id), ({ type }) => {
          if (type !== 'Decorator') return true;
          const message = `${project.nameOf(id)} has standard decorators, which rolldown cannot compile`;
          return this.error({ message, pluginCode: 'DECORATORS' });
        });
      }
    },
  };
}
