import type { Resource, ResourceTemplateType } from '@modelcontextprotocol/server';
import { type Command, definitionError, type Field, ValidationError } from '@polyverb/contracts';
import {
  type Exposed,
  matchUri,
  parseUriTemplate,
  toolName,
  type UriTemplate,
} from '@polyverb/lib-remote';
import { presentationOf, publishedFields } from '../presentation.ts';

/** A command as a resource, or as a template of resources. */
export interface CommandResource {
  readonly command: Command;
  readonly listing: Resource | ResourceTemplateType;
  readonly template: UriTemplate;
  /** Those that its variables stand for. */
  readonly fields: readonly Field[];
}

function resourceFor(exposed: Exposed, uri: string, separator?: string): CommandResource {
  const { command, outputSchema } = exposed;
  const template = parseUriTemplate(uri);
  const { variables } = template;
  const isData = ['object', 'array'].includes(String(outputSchema?.type));
  const listing = {
    ...(variables.length > 0 ? { uriTemplate: uri } : { uri }),
    name: toolName(command, separator),
    ...presentationOf(command),
    ...(isData && { mimeType: 'application/json' }),
  };
  const fields = publishedFields(exposed).filter(({ name }) => variables.includes(name));
  return { command, listing, template, fields };
}

/** The same for two templates of which only one could ever be read. */
function outline({ start, slots }: UriTemplate): string {
  return start + slots.map(({ wide, after }) => `${wide ? '{+}' : '{}'}${after}`).join('');
}

/** The resources among some commands. Two that answer to the same URIs are an error. */
export function resourcesOf(commands: readonly Exposed[], separator?: string): CommandResource[] {
  const found = new Map<string, CommandResource>();
  for (const exposed of commands) {
    const { config, fullName } = exposed.command;
    if (config.resource === undefined) continue;
    const resource = resourceFor(exposed, config.resource, separator);
    const other = found.get(outline(resource.template))?.command;
    if (other) {
      throw definitionError(
        `"${other.fullName}" and "${fullName}" would both be the resource "${config.resource}": give one another URI`,
      );
    }
    found.set(outline(resource.template), resource);
  }
  return [...found.values()];
}

/** More fixed text is more specific, and `{name}` is more so than `{+name}`. */
function specificity({ template: { start, slots } }: CommandResource): number {
  return slots.reduce(
    (sum, { wide, after }) => sum + after.length - (wide ? 0.5 : 0),
    start.length,
  );
}

/** The most specific resource that a URI names. */
export function resourceAt(
  resources: readonly CommandResource[],
  uri: string,
): CommandResource | undefined {
  return resources
    .filter(({ template }) => matchUri(template, uri))
    .sort((a, b) => specificity(b) - specificity(a))[0];
}

function decoded(name: string, text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    throw new ValidationError(`${name} is not percent-encoded: write a % itself as %25`);
  }
}

/** The values in a resource's URI, as text. A list is written with commas, or by repeating its name. */
export function inputAt({ template, fields }: CommandResource, uri: string): object {
  const pairs = matchUri(template, uri) ?? [];
  const entries = fields.flatMap(({ name, type }) => {
    const texts = pairs.flatMap(([key, text]) => (key === name && text !== '' ? text : []));
    if (texts.length === 0) return [];
    if (type !== 'array' && texts.length > 1) throw new ValidationError(`${name} is given twice`);
    const items = type === 'array' ? texts.flatMap((text) => text.split(',')) : texts;
    const values = items.map((item) => decoded(name, item));
    return [[name, type === 'array' ? values : values[0]]];
  });
  return Object.fromEntries(entries);
}
