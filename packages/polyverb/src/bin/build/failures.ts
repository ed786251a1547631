import { stripVTControlCharacters } from 'node:util';
import { ActionError, quote } from 'polyverb';
import type { InputOptions, RolldownLog } from 'rolldown';
import type { Project } from './project.ts';

/** What the bundler has to say of a program's own code that changes nothing in how it runs. */
const HARMLESS = /^(PLUGIN_TIMINGS|BUNDLER_TIMINGS|CONFIGURATION_FIELD_CONFLICT)$/;

const CURES: Record<string, string> = {
  UNRESOLVED_IMPORT:
    'Mend the path or install the package. To leave a package out, name it with --external.',
  DECORATORS:
    'Set "experimentalDecorators" in tsconfig.json, or run tsc first and build what it writes.',
};

const textOf = ({ message }: Pick<RolldownLog, 'message'>): string =>
  stripVTControlCharacters(message)
    .replace(/\[[A-Z_]+\] /, '')
    .trimEnd();

/** Sorts the bundler's remarks into errors, warnings and noise. */
export function onLog(project: Project): InputOptions['onLog'] {
  return (level, log, report) => {
    const { code = '', id = log.ids?.[0], exporter = '' } = log;
    const foreign = id !== undefined && project.dependencyOf(id);
    // The bundler meets this optional peer before it drops `withQuery`, so in every program.
    if (code === 'UNRESOLVED_IMPORT' && foreign && exporter === 'jq-wasm/inline') return;
    if (code === 'UNRESOLVED_IMPORT' && !foreign) report('error', log);
    else if (code === 'UNRESOLVED_IMPORT' && id) {
      // Libraries import what only some of their users install.
      const missing = `${project.nameOf(id)} imports ${quote(exporter)}, which is not installed`;
      project.warnings.add(`${missing}; a run that needs it will fail`);
    } else if (level === 'warn' && id && !foreign && !HARMLESS.test(code)) {
      project.warnings.add(textOf(log));
    }
  };
}

/** The error for what the bundler threw. */
export function buildFailed(cause: Error & { errors?: RolldownLog[] }): ActionError {
  const errors: RolldownLog[] = cause.errors ?? [cause];
  const cures = errors.flatMap(({ code, pluginCode }) => CURES[String(pluginCode ?? code)] ?? []);
  const reasons = errors.map((error) =>
    textOf(error).replace(', treating it as an external dependency', ''),
  );
  return new ActionError(['the program cannot be built', ...reasons].join('\n\n'), {
    code: 'build_failed',
    suggestions: [...new Set(cures)],
    cause,
  });
}
