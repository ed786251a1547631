import {
  allows,
  type CommandConfig,
  type Feature,
  type RemoteSurface,
  type ValueSource,
} from '@polyverb/contracts';
import { envSource } from '../invocation/env-source.ts';
import { joinScopes } from './scopes.ts';

const RANKS: readonly ValueSource['rank'][] = [
  'input',
  'stdin',
  'env',
  'vault',
  'config',
  'prompt',
];

/** Or the route from its name would take GET, which a link or a crawler sends. */
function changes({ http, mutation }: CommandConfig): boolean {
  return mutation === undefined && ['PUT', 'PATCH', 'DELETE'].includes(http?.method ?? '');
}

/** A command's configuration, with what holds for it because of its parent's. */
export function inheritConfig(parent: CommandConfig, own: CommandConfig): CommandConfig {
  const both = (surface: RemoteSurface): boolean => allows(parent, surface) && allows(own, surface);
  return {
    ...(parent.theme && { theme: parent.theme }),
    ...(parent.timeout && { timeout: parent.timeout }),
    ...own,
    ...(changes(own) && { mutation: true }),
    ...(own.confirm && { mutation: true }),
    ...joinScopes(parent, own),
    ...(parent.hidden && { hidden: true }),
    ...(parent.expose !== undefined && {
      expose: { mcp: both('mcp'), http: both('http'), ai: both('ai') },
    }),
  };
}

/** The features in force: of each id the last, in the place of the first. */
export function inheritFeatures(
  parent: readonly Feature[],
  own: readonly Feature[],
  builtins: Readonly<Record<string, boolean | undefined>>,
): Feature[] {
  const byId = new Map<string, Feature>();
  for (const feature of parent) if (feature.inherit !== false) byId.set(feature.id, feature);
  for (const feature of own) byId.set(feature.id, feature);
  return [...byId.values()].filter(({ id, disabled }) => !disabled && builtins[id] !== false);
}

/** The sources of these features in the order in which they are asked. `env` needs no feature. */
export function sourcesOf(features: readonly Feature[]): ValueSource[] {
  return [envSource, ...features.flatMap((feature) => feature.sources ?? [])].sort(
    (a, b) => RANKS.indexOf(a.rank) - RANKS.indexOf(b.rank),
  );
}
