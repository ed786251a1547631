import type { InputRequiredResult, ServerContext } from '@modelcontextprotocol/server';
import { ActionError, type Command, quote } from '@polyverb/contracts';
import { protocolError } from './errors.ts';
import type { Connection } from './offering.ts';
import { type Produced, runCommand } from './run.ts';

/** One request for a resource or a prompt. */
interface Fetch<Reply> {
  readonly command: Command;
  /** Its values are text. */
  readonly input: object;
  readonly request: ServerContext;
  /** More for the `data` of an error. */
  readonly about?: object;
  reply(produced: Produced): Reply;
}

/** Runs a resource's or a prompt's command. Any failure, an exit code too, is a JSON-RPC error. */
export function fetchFrom<Reply>(
  { program, options, callerOf, track }: Connection,
  { command, input, request, about, reply }: Fetch<Reply>,
): Promise<Reply | InputRequiredResult> {
  const running = runCommand<Reply>(
    program,
    {
      ...callerOf(request),
      command,
      input,
      encoding: 'text',
      reply(produced) {
        const { exitCode } = produced;
        if (exitCode === 0) return reply(produced);
        throw new ActionError(`${quote(command.fullName)} failed with exit code ${exitCode}`);
      },
      fail(error) {
        throw protocolError(error, about);
      },
    },
    options,
  );
  return track(running);
}
