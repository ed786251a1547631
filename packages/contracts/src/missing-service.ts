import { definitionError, type PolyverbError } from './errors.ts';
import type { Services } from './interfaces/services.ts';

const PROVIDERS: Record<string, readonly [pkg: string, extension: string]> = {
  schemas: ['schema', 'withSchemas'],
  parser: ['parser', 'withParser'],
  host: ['node', 'withNode'],
  terminal: ['node', 'withNode'],
  printer: ['output', 'withOutput'],
  help: ['help', 'withHelp'],
  indicators: ['prompts', 'withPrompts'],
  prompter: ['prompts', 'withPrompts'],
  completer: ['complete', 'withCompletion'],
  vault: ['secrets', 'withSecrets'],
  importers: ['toolbox', 'withImporters'],
  toolbox: ['toolbox', 'withToolbox'],
  jobs: ['jobs', 'withJobs'],
  auth: ['auth', 'withAuth'],
};

/** The error for a service that no extension has filled. It names the package to install. */
export function missingService(name: keyof Services, command?: string): PolyverbError {
  const [pkg, extension] = PROVIDERS[name] ?? [];
  return definitionError(
    pkg
      ? `this needs @polyverb/${pkg}: install it, and add .extend(${extension}()) to the program`
      : `this needs the service "${name}": add the plugin that provides it with .extend()`,
    command,
  );
}
