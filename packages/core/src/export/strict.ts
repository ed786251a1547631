import {
  type Command,
  isExposed,
  isRemote,
  type Mistake,
  nearest,
  quote,
  type Surface,
} from '@polyverb/contracts';
import { commandSchema, refusedNames, toolName } from '@polyverb/lib-remote';
import type { Builtins, Part } from '../definition/builtins.ts';
import type { CommandNode } from '../definition/command-node.ts';

/** The type checker keeps this list whole. */
const PARTS: Readonly<Record<Part | '*', true>> = {
  '*': true,
  json: true,
  format: true,
  color: true,
  suggestions: true,
  autoOutput: true,
  stdin: true,
  signals: true,
};

/** Node looks for these on its whole command line, also after the script's name. */
const NODE_OPTIONS = [
  'env-file',
  'env-file-if-exists',
  'experimental-config-file',
  'experimental-default-config-file',
];

/** The mistakes that leave a program running, so that an author would learn of them from users. */
export async function checkStrictly(root: CommandNode, builtins: Builtins): Promise<Mistake[]> {
  const commands = await allFrom(() => root.inspect());
  if (commands.length === 0) return [];
  const mistakes = unknownBuiltins(commands, builtins).map((message) => ({ command: '', message }));
  const tools = new Map<string, Command[]>();
  for (const command of commands) {
    const messages = [
      ...(await doubts(command)),
      ...takenByNode(command),
      ...unreadExposure(command),
      ...(await asTool(command, tools)),
    ];
    for (const message of messages) mistakes.push({ command: command.path, message });
  }
  return mistakes;
}

/** A command and all below it. One that cannot be built is for the ordinary check to report. */
async function allFrom(load: () => Promise<CommandNode | undefined>): Promise<CommandNode[]> {
  const command = await load().catch(() => undefined);
  if (!command) return [];
  const found = [command];
  for (const name of command.definition.entries.table.keys()) {
    found.push(...(await allFrom(() => command.child(name))));
  }
  return found;
}

function unknownBuiltins(commands: readonly CommandNode[], builtins: Builtins): string[] {
  const features = commands.flatMap(({ definition }) => definition.features);
  const offered = features.flatMap(({ id, options = [], commands = [] }) => [
    id,
    ...[...options, ...commands].map(({ name }) => name),
  ]);
  const known = [...Object.keys(PARTS), ...offered];
  return Object.keys(builtins)
    .filter((name) => !known.includes(name))
    .map((name) => {
      const near = nearest(name, known);
      return `builtins names "${name}", which the program does not have${near ? `: did you mean "${near}"?` : ''}`;
    });
}

async function doubts({ inputs, parent }: Command): Promise<string[]> {
  const own = inputs.filter((input) => !parent?.inputs.includes(input));
  return (await Promise.all(own.map(({ model }) => model.doubts?.() ?? []))).flat();
}

/** A command that its author meant to close would stay open. */
function unreadExposure({ definition }: CommandNode): string[] {
  const { expose = true } = definition.config;
  const isRead = ([surface, open]: [string, unknown]): boolean =>
    isRemote(surface as Surface) && (open === undefined || typeof open === 'boolean');
  if (typeof expose === 'boolean') return [];
  if (Object(expose).constructor === Object && Object.entries(expose).every(isRead)) return [];
  return [
    `expose must be true, false, or an object of those under mcp, http and ai (got ${quote(expose)})`,
  ];
}

function takenByNode({ options, parent }: Command): string[] {
  return options
    .filter(({ field, owner }) => owner !== 'builtin' && !parent?.fields.includes(field))
    .flatMap(({ field, names }) =>
      names
        .filter((name) => NODE_OPTIONS.includes(name))
        .map(
          (name) =>
            `Node takes --${name} for itself, before the program starts: give "${field.name}" another name`,
        ),
    );
}

/** What is wrong with a command as a tool. `tools` gathers the commands so far, by their tools' names. */
async function asTool(command: Command, tools: Map<string, Command[]>): Promise<string[]> {
  const surfaces = (['mcp', 'ai'] as const).filter((surface) => isExposed(command, surface));
  if (!command.runnable || surfaces.length === 0) return [];
  const name = toolName(command);
  const namesakes = tools.get(name) ?? [];
  tools.set(name, [...namesakes, command]);
  const clashes = namesakes
    .filter((other) => surfaces.some((surface) => isExposed(other, surface)))
    .map(
      (other) =>
        `"${other.fullName}" and "${command.fullName}" would both be the tool "${name}": rename one, or close it with expose`,
    );
  try {
    return [
      ...clashes,
      ...refusedNames(name, await commandSchema(command, { withoutSecrets: true })),
    ];
  } catch (error) {
    return [...clashes, `it cannot be published as a tool: ${Object(error).message}`];
  }
}
