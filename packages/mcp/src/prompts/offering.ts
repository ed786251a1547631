import { unknownName } from '../errors.ts';
import { fetchFrom } from '../fetching.ts';
import { listed, type Offering } from '../offering.ts';
import { messagesOf } from './messages.ts';
import { type CommandPrompt, filledIn } from './prompts.ts';

/** Lists and gives prompts. */
export function promptOffering(prompts: ReadonlyMap<string, CommandPrompt>): Offering {
  return {
    commandOf: (method, { name }) =>
      method === 'prompts/get' ? prompts.get(name as string)?.command : undefined,
    serve(connection) {
      const { server, auth } = connection;
      server.setRequestHandler('prompts/list', () => ({ prompts: listed(prompts.values(), auth) }));
      server.setRequestHandler('prompts/get', ({ params }, request) => {
        const { command } = prompts.get(params.name) ?? {};
        if (!command) {
          const names = listed(prompts.values(), auth).map(({ name }) => name);
          throw unknownName('prompt', params.name, names);
        }
        const input = filledIn(params.arguments);
        return fetchFrom(connection, { command, input, request, reply: messagesOf });
      });
    },
  };
}
