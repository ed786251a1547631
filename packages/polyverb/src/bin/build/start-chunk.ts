import type { CodeSplittingGroup, Plugin, PluginContext } from 'rolldown';
import type { Project } from './project.ts';
import { awaitsAtTopLevel, parse } from './syntax.ts';

/** The code by which Polyverb reads a schema library. It is needed whenever the library is. */
const ADAPTER = /[\\/](zod|valibot|arktype)\.js$/;

/** Puts all that every run loads into one file, since each file costs start-up time. */
export function startChunk(project: Project): { plugin: Plugin; group: CodeSplittingGroup } {
  let members = new Set<string>();
  return {
    plugin: {
      name: 'start-chunk',
      buildEnd(error) {
        if (!error) members = startModules(this, project);
      },
    },
    group: { name: 'start', test: (id) => members.has(id) },
  };
}

function startModules(bundler: PluginContext, { entry, packages }: Project): Set<string> {
  const start = new Set([entry]);
  for (const id of start) {
    for (const imported of bundler.getModuleInfo(id)?.importedIds ?? []) start.add(imported);
  }

  // A module that waits, as in `await program.cli()`, keeps its file from being imported meanwhile.
  // In the file that lazy code imports, it and its importers would wait for themselves.
  const waiting = new Set([entry]);
  for (const id of start) {
    const code = bundler.getModuleInfo(id)?.code ?? '';
    if (/\bawait\b/.test(code) && awaitsAtTopLevel(parse(bundler, code, id))) waiting.add(id);
  }
  for (const id of waiting) {
    start.delete(id);
    for (const importer of bundler.getModuleInfo(id)?.importers ?? []) waiting.add(importer);
  }

  const libraries = new Set([...start].map((id) => packages.of(id)?.name));
  for (const id of bundler.getModuleIds()) {
    const library = ADAPTER.exec(id)?.[1];
    const ours =
      library && /^(polyverb|@polyverb\/(lite|schema))$/.test(packages.of(id)?.name ?? '');
    if (ours && libraries.has(library)) start.add(id);
  }
  return start;
}
