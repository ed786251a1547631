import { type Command, holdsSecret, nearest, toPolyverbError } from '@polyverb/contracts';
import { parseUriTemplate } from './uri-template.ts';

function* variableMistakes({ fields }: Command, resource: string): Iterable<string> {
  const names = fields.map(({ name }) => name);
  for (const name of parseUriTemplate(resource).variables) {
    const field = fields.find((one) => one.name === name);
    if (!field) {
      const near = nearest(name, names);
      yield `resource names "${name}", which is no field${near ? `: did you mean "${near}"?` : ''}`;
    } else if (field.hidden || holdsSecret(field)) {
      yield `resource names "${name}", which is hidden or secret, so no client may give it`;
    }
  }
}

/** What keeps a command from being the MCP resource or prompt that it says it is. */
export function* publishingMistakes(command: Command): Iterable<string> {
  const { resource, prompt, mutation } = command.config;
  if (resource === undefined && !prompt) return;
  const key = resource === undefined ? 'prompt' : 'resource';
  if (!command.runnable) yield `${key} needs an action, as it does not hold for subcommands`;
  if (mutation) yield `a ${key} cannot be a mutation, since clients fetch it without asking`;
  try {
    if (resource !== undefined) yield* variableMistakes(command, resource);
  } catch (error) {
    yield toPolyverbError(error).message;
  }
}
