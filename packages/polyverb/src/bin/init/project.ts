import type { Names } from './name.ts';
import type { Origin } from './origin.ts';
import { cli } from './templates/cli.ts';
import type { Library } from './templates/libraries.ts';
import { plugin } from './templates/plugin.ts';
import { tool } from './templates/tool.ts';

/** The texts of a project, by their paths. */
export type Files = Readonly<Record<string, string>>;

/** What a template is filled with. */
export interface Project extends Omit<Names, 'folder'> {
  readonly schema: Library;
  /** Whether it depends on `@polyverb/lite` in place of `polyverb`. */
  readonly lite: boolean;
  readonly origin: Origin;
}

const TEMPLATES = { cli, plugin, tool };

/** Every file of a new project, sorted by path. */
export function projectFiles(template: 'cli' | 'plugin' | 'tool', project: Project): Files {
  const files = Object.entries(TEMPLATES[template](project));
  return Object.fromEntries(files.sort(([a], [b]) => (a < b ? -1 : 1)));
}
