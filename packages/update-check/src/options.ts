import { definitionError, quote } from '@polyverb/contracts';

/** What `withUpdateCheck` takes. */
export interface UpdateCheckOptions {
  /** The program's name in the registry. */
  readonly packageName: string;
  /** The installed version. By default, the root command's. */
  readonly version?: string;
  /** The registry's URL. By default, the one that the user's npm has for this package. */
  readonly registry?: string;
  /** The time between two questions to the registry: `30m`, `12h`, `1d` (the default) or `1w`. */
  readonly interval?: `${number}${'m' | 'h' | 'd' | 'w'}`;
  /** The file that keeps the answer. By default, one in `~/.polyverb/update-check`. */
  readonly cache?: string;
  /** An environment variable that turns the check off, as `NO_UPDATE_NOTIFIER` always does. */
  readonly disableEnvVar?: string;
}

/** The options, checked, with the interval in milliseconds. */
export interface Settings extends Omit<UpdateCheckOptions, 'interval'> {
  readonly interval: number;
}

const MINUTES: Record<string, number> = { m: 1, h: 60, d: 24 * 60, w: 7 * 24 * 60 };

const PACKAGE_NAME = /^(@[\w.-]+\/[\w.-]+|[a-z\d][\w.-]*)$/i;

function mistake(option: string, wanted: string, got: unknown): Error {
  return definitionError(`the ${option} of withUpdateCheck must be ${wanted} (got ${quote(got)})`);
}

function millisecondsOf(interval: string): number {
  const [, count, unit = ''] = /^(\d+(?:\.\d+)?)([mhdw])$/.exec(interval) ?? [];
  const minutes = MINUTES[unit];
  if (!minutes) throw mistake('interval', 'like 30m, 12h, 1d or 1w', interval);
  return Number(count) * minutes * 60_000;
}

function urlOf(registry: string): string {
  if (/^https?:/i.test(registry) && URL.canParse(registry)) return new URL(registry).href;
  throw mistake('registry', 'an http or https URL', registry);
}

/** Refuses the author's mistakes at once, since the check itself fails in silence. */
export function settingsOf(options: UpdateCheckOptions): Settings {
  const { packageName, registry, interval = '1d' } = options;
  if (typeof packageName !== 'string' || !PACKAGE_NAME.test(packageName)) {
    throw mistake('packageName', 'the name of an npm package', packageName);
  }
  return { ...options, registry: registry && urlOf(registry), interval: millisecondsOf(interval) };
}
