import {
  type Command,
  isExposed,
  type JsonSchema,
  type RemoteSurface,
  toPolyverbError,
} from '@polyverb/contracts';
import { commandSchema } from './published-schema.ts';

/** A command as remote callers are told of it. */
export interface Exposed {
  readonly command: Command;
  /** One flat object, without hidden or secret fields. */
  readonly inputSchema: JsonSchema;
  /** From `.returns()`. Where the command streams, it describes one item. */
  readonly outputSchema: JsonSchema | undefined;
  /** Whether `.returns()` takes a file. That is sent as itself, and so has no `outputSchema`. */
  readonly returnsFile?: boolean;
}

/** One command as remote callers are told of it. */
export async function expose(command: Command): Promise<Exposed> {
  const { returns } = command;
  const outputSchema = returns && (await command.service('schemas').outputSchema(returns));
  const returnsFile =
    !command.streams &&
    Object(outputSchema?.properties).base64?.contentEncoding === 'base64' &&
    String(outputSchema?.required) === 'name,type,base64';
  return {
    command,
    inputSchema: await commandSchema(command, { withoutSecrets: true }),
    outputSchema: returnsFile ? undefined : outputSchema,
    returnsFile,
  };
}

/**
 * Every command with an action that a surface may reach. One that cannot be built or published is
 * reported to `warn`, and hides no other. Ask `maySee` before telling a caller of one.
 */
export async function exposedCommands(
  root: Command,
  surface: RemoteSurface,
  warn: (message: string) => void,
): Promise<Exposed[]> {
  const found: Exposed[] = [];
  const attempt = async (name: string, work: () => Promise<unknown>): Promise<void> => {
    try {
      await work();
    } catch (error) {
      warn(`"${name}" is left out: ${toPolyverbError(error).message}`);
    }
  };
  const visit = async (command: Command | undefined): Promise<void> => {
    if (!command || !isExposed(command, surface)) return;
    if (command.runnable)
      await attempt(command.fullName, async () => found.push(await expose(command)));
    for (const { name } of command.children().filter((child) => isExposed(child, surface))) {
      await attempt(`${command.fullName} ${name}`, async () => visit(await command.child(name)));
    }
  };
  await visit(root);
  return found;
}
