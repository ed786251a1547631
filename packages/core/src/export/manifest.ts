import {
  type Command,
  type Field,
  holdsSecret,
  isExposed,
  type Manifest,
  type ManifestCommand,
  type ManifestField,
  type ManifestOptions,
  type Option,
  overlay,
  type Shape,
} from '@polyverb/contracts';
import { commandSchema, variantSchemas } from '@polyverb/lib-remote';
import { toJson } from '@polyverb/lib-text';
import { subcommandsOf } from './program-schema.ts';

const unlessEmpty = <T>(list: readonly T[]): readonly T[] | undefined =>
  list.length > 0 ? list : undefined;

function promptOf(command: Command, field: Field): ManifestField['prompt'] {
  const input = command.inputs.find(({ model }) => model.fields.includes(field));
  const { interactive, optionalInteractive } = overlay(input?.meta ?? {}, command.meta);
  const asked = [interactive, optionalInteractive].some((names, index) =>
    typeof names === 'object'
      ? names.includes(field.name)
      : names && field.required === (index === 0),
  );
  if (!asked || field.prompt === false) return undefined;
  if (typeof field.prompt === 'function') return { dynamic: true };
  return { message: field.description ?? field.name, ...field.prompt };
}

/** What a field implies, without the values of secrets and the names that are not listed. */
function impliedBy(
  command: Command,
  { implies }: Field,
  options: ManifestOptions,
): Field['implies'] {
  if (!implies) return undefined;
  const listed = command.fields
    .filter((field) => Object.hasOwn(implies, field.name) && !holdsSecret(field))
    .filter(({ hidden }) => options.includeHidden || !hidden);
  return Object.fromEntries(listed.map(({ name }) => [name, implies[name]]));
}

/** The limits on the files in a shape, each with its place. JSON Schema cannot express them. */
function fileLimits(shape: Shape, place: string): [string, Pick<Shape, 'maxBytes' | 'types'>][] {
  const { type, maxBytes, types, item, fields, members = [] } = shape;
  if (type === 'file') return [[place, { maxBytes, types }]];
  if (item) return fileLimits(item, `${place}${type === 'array' ? '[]' : '.*'}`);
  if (fields) return fields.flatMap((field) => fileLimits(field, `${place}.${field.name}`));
  return members.flatMap((member) => fileLimits(member, place));
}

/** Every way to write an option, with the dashes. */
function spellingsOf({ names, shorts }: Option): string[] {
  return [...names.map((long) => `--${long}`), ...shorts.map((short) => `-${short}`)];
}

const negationsOf = ({ negations }: Option): string[] => negations.map((long) => `--${long}`);

function describeField(command: Command, option: Option, options: ManifestOptions): ManifestField {
  const { field } = option;
  const { name, type, required, description, placeholder, group, deprecated, hidden, secret } =
    field;
  const position = command.positionals.findIndex((one) => one.field === field);
  const variables = command.sources.flatMap((source) => source.variables?.(field, command) ?? []);
  const files = fileLimits(field, name);
  return {
    ...{ name, type, required, description, placeholder, group, deprecated, hidden, secret },
    ...(!holdsSecret(field) && { default: field.default, examples: field.examples }),
    defaultText: field.defaultText,
    choices: field.choices ?? field.item?.choices,
    variants: field.variants,
    count: field.count,
    configKey: field.configKey,
    variadicOption: field.variadic,
    optionalValue: field.optionalValue,
    splitOn: field.splitOn,
    bracketList: field.bracketList,
    filePath: field.filePath,
    files: files.length > 0 ? Object.fromEntries(files) : undefined,
    implies: impliedBy(command, field, options),
    afterDashes: command.meta.afterDashes === name || undefined,
    options: spellingsOf(option),
    negations: unlessEmpty(negationsOf(option)),
    position: position < 0 ? undefined : position,
    variadic: command.positionals[position]?.variadic || undefined,
    global: option.owner === 'global' || undefined,
    stdin: command.meta.stdin === name || undefined,
    env: unlessEmpty([...new Set(variables)]),
    prompt: options.includePrompts ? promptOf(command, field) : undefined,
  };
}

const dashed = (name: string): string => (name.length > 1 ? `--${name}` : `-${name}`);

function builtinsOf(command: Command): string[] {
  const commands = command
    .children()
    .filter(({ builtin }) => builtin)
    .flatMap(({ name, aliases, asOption }) => [
      ...(asOption === 'only' ? [] : [name]),
      ...(asOption ? [name, ...aliases].map(dashed) : aliases),
    ]);
  const options = command.options
    .filter(({ owner }) => owner === 'builtin')
    .flatMap((option) => [...spellingsOf(option), ...negationsOf(option)]);
  return [...new Set([...commands, ...options])];
}

async function describeCommand(
  command: Command,
  options: ManifestOptions,
): Promise<ManifestCommand> {
  const { name, path, aliases, runnable, returns, inputs } = command;
  const { theme, expose, confirm, versionFlags, header, footer, schedule, ...config } =
    command.config;
  const commands: ManifestCommand[] = [];
  for (const child of await subcommandsOf(command, options.includeHidden)) {
    commands.push(await describeCommand(child, options));
  }
  return {
    ...{ name, path, aliases, ...config, runnable },
    streams: command.streams || undefined,
    builtins: builtinsOf(command),
    confirm: typeof confirm === 'function' || confirm || undefined,
    expose: {
      mcp: isExposed(command, 'mcp'),
      http: isExposed(command, 'http'),
      ai: isExposed(command, 'ai'),
    },
    fields: command.options
      .filter(({ owner, field }) => owner !== 'builtin' && (options.includeHidden || !field.hidden))
      .map((option) => describeField(command, option, options)),
    exclusive: unlessEmpty(inputs.flatMap(({ meta }) => meta.exclusive ?? [])),
    together: unlessEmpty(inputs.flatMap(({ meta }) => meta.together ?? [])),
    atLeastOne: unlessEmpty(inputs.flatMap(({ meta }) => meta.atLeastOne ?? [])),
    passthrough: command.meta.passthrough,
    inputSchema: runnable ? await commandSchema(command, options) : undefined,
    variantSchemas: runnable ? await variantSchemas(command, options) : undefined,
    outputSchema: returns && (await command.service('schemas').outputSchema(returns)),
    commands,
  };
}

/** The tree below a root, as plain JSON. */
export async function manifest(root: Command, options: ManifestOptions = {}): Promise<Manifest> {
  const tree = await describeCommand(root, options);
  const document: Manifest = {
    $schema: '@polyverb/core/manifest.schema.json',
    manifestVersion: 1,
    revision: 2,
    ...tree,
  };
  return toJson(document) as unknown as Manifest;
}
