import type { LooseProgram, ManifestCommand, ManifestField } from '@polyverb/contracts';

/** What a program says of itself, under the keys of a tool's manifest. */
export interface Description {
  readonly name: string;
  readonly version?: string;
  readonly description?: string;
  readonly commands: Record<string, object>;
  readonly env: Record<string, object>;
}

const flatten = (command: ManifestCommand): ManifestCommand[] => [
  ...(command.runnable ? [command] : []),
  ...command.commands.flatMap(flatten),
];

function parameter({ name, description, required, type }: ManifestField): object {
  const plain = type === 'integer' ? 'number' : type;
  return {
    name,
    description,
    required: required && type !== 'boolean',
    type: plain === 'number' || plain === 'boolean' ? plain : 'string',
  };
}

async function commandOf(program: LooseProgram, command: ManifestCommand): Promise<object> {
  const { title, description = title, mutation, expose, inputSchema, outputSchema } = command;
  const { streams, returns } = (await program.find(command.path)) ?? {};
  const onNothing = await (async () => returns?.['~standard'].validate(undefined))().catch(
    () => {},
  );
  const fields = command.fields.filter(({ secret }) => !secret);
  const options = fields
    .filter(({ position }) => position === undefined)
    .map((field) => parameter({ ...field, name: field.options[0]?.slice(2) ?? field.name }));
  return {
    description,
    mutation,
    // No caller's token reaches a tool, so a command with scopes would only ever refuse.
    expose: command.scopes?.length
      ? false
      : Object.values(expose).every(Boolean)
        ? undefined
        : expose,
    args: fields
      .filter(({ position }) => position !== undefined)
      .sort((a, b) => Number(a.position) - Number(b.position))
      .map(parameter),
    options: options.length > 0 ? options : undefined,
    confirm: command.confirm ? true : undefined,
    inputSchema,
    outputSchema,
    streams: streams || undefined,
    mayReturnNothing:
      (onNothing && !onNothing.issues && onNothing.value === undefined) || undefined,
  };
}

/** A variable for each secret field that has one. It is required if no command can do without it. */
function variablesOf(commands: readonly ManifestCommand[]): Description['env'] {
  const secrets = commands.flatMap(({ fields }) => fields.filter(({ secret }) => secret));
  const entries = secrets.flatMap(({ env: [name] = [], description }) => {
    const needs = (field: ManifestField): boolean =>
      field.required && !field.variants && field.env?.[0] === name;
    const required = commands.every(({ fields }) => fields.some(needs));
    return name === undefined ? [] : [[name, { required, description }]];
  });
  return Object.fromEntries(entries);
}

/** Describes a program's visible commands. */
export async function describe(program: LooseProgram): Promise<Description> {
  const root = await program.manifest();
  const runnable = flatten(root);
  const commands = runnable.map(async (one) => [one.path, await commandOf(program, one)]);
  return {
    name: root.name,
    version: root.version,
    description: root.description,
    commands: Object.fromEntries(await Promise.all(commands)),
    env: variablesOf(runnable),
  };
}
