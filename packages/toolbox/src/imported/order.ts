import { quote, ValidationError } from '@polyverb/contracts';
import { isToolName, NAME_RULE } from '../manifest/manifest.ts';
import { expand, type Place, portable } from '../paths.ts';
import type { ImportOrder } from './install.ts';
import { isUrl, VARIABLE } from './origin.ts';

/** The options of `add` that are about importing. */
export interface ImportOptions {
  readonly mcp?: string;
  readonly openapi?: string;
  readonly name?: string;
  readonly baseUrl?: string;
  readonly env?: readonly string[];
  readonly header?: readonly string[];
}

const EXAMPLE = `--header 'Authorization: Bearer $\{API_TOKEN}'`;

function refusal(message: string, ...suggestions: string[]): ValidationError {
  return new ValidationError(message, { suggestions });
}

function headerOf(text: string): [string, string] {
  const [, name, value = ''] = /^([\w!#$%&'*+.^`|~-]+):[ \t]*([ -~]*)$/.exec(text) ?? [];
  if (!name) throw refusal('--header takes a name, a colon and a value', `Write ${EXAMPLE}.`);
  if (/auth|cookie|key|token|secret/i.test(name) && value.search(VARIABLE) < 0) {
    throw refusal(
      `the header ${name} must take its secret from a variable, since what you give is recorded`,
      `Write ${EXAMPLE}, in single quotes.`,
    );
  }
  return [name, value];
}

function checkUrl(option: string, url: string): void {
  if (!isUrl(url) || !URL.canParse(url)) {
    throw refusal(`${option} must be a URL that starts with http:// or https://`);
  }
  const { username, password } = new URL(url);
  if (username || password) {
    throw refusal(
      `${option} must hold no user or password, since it is recorded`,
      `Use ${EXAMPLE}.`,
    );
  }
}

/** What `add` is to import, if anything. Paths are recorded from `project`, or else whole. */
export function importOrderOf(
  { mcp, openapi, name, baseUrl, env, header }: ImportOptions,
  place: Place,
  project: string | undefined,
): ImportOrder | undefined {
  const given = (mcp ?? openapi)?.trim();
  if (baseUrl !== undefined && openapi === undefined) throw refusal('--base-url needs --openapi');
  if (given === undefined) {
    const [stray] = Object.entries({ env, header }).find(([, one]) => one !== undefined) ?? [];
    if (stray) throw refusal(`--${stray} needs --mcp or --openapi`);
    return undefined;
  }
  const kind = mcp === undefined ? 'openapi' : 'mcp';
  if (given === '') throw refusal(`--${kind} must not be empty`);
  if (name === undefined) throw refusal(`--${kind} needs --name, which is what you will run`);
  if (!isToolName(name)) throw refusal(`--name must be ${NAME_RULE} (got ${quote(name)})`);
  if (isUrl(given)) checkUrl(`--${kind}`, given);
  if (baseUrl !== undefined) checkUrl('--base-url', baseUrl);
  if (env?.some((variable) => !/^[a-z_]\w*$/i.test(variable))) {
    throw refusal(
      '--env takes the name of a variable, and no value',
      'Save the value with "polyverb secrets set NAME".',
    );
  }
  const starts = kind === 'mcp' && !isUrl(given);
  if (starts && header) throw refusal('--header needs a URL', 'A command takes --env.');
  if (!starts && env) throw refusal('--env needs a command to start', `A URL takes ${EXAMPLE}.`);

  const recorded = (path: string): string =>
    project === undefined ? expand(path, place) : portable(project, expand(path, place));
  const location = starts || isUrl(given) ? given : recorded(given);
  const cwd = starts && recorded('.') !== '.' ? recorded('.') : undefined;
  const headers = header && Object.fromEntries(header.map(headerOf));
  return { name, origin: { source: `${kind}:${location}`, baseUrl, cwd, env, headers } };
}
