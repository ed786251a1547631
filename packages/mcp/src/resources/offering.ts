import { ResourceNotFoundError } from '@modelcontextprotocol/server';
import { quote, toPolyverbError } from '@polyverb/contracts';
import { serverLog } from '@polyverb/lib-http';
import { protocolError, shownError } from '../errors.ts';
import { fetchFrom } from '../fetching.ts';
import { listed, type Offering } from '../offering.ts';
import { contentsOf } from './contents.ts';
import { type CommandResource, inputAt, resourceAt } from './resources.ts';

/** Lists and reads resources and their templates. */
export function resourceOffering(resources: readonly CommandResource[]): Offering {
  return {
    commandOf: (method, { uri }) =>
      method === 'resources/read' && typeof uri === 'string'
        ? resourceAt(resources, uri)?.command
        : undefined,
    serve(connection) {
      const { server, auth, options } = connection;
      server.setRequestHandler('resources/list', () => ({
        resources: listed(resources, auth).filter((one) => 'uri' in one),
      }));
      server.setRequestHandler('resources/templates/list', () => ({
        resourceTemplates: listed(resources, auth).filter((one) => 'uriTemplate' in one),
      }));
      server.setRequestHandler('resources/read', ({ params: { uri } }, request) => {
        const resource = resourceAt(resources, uri);
        if (!resource) throw new ResourceNotFoundError(uri, `Unknown resource ${quote(uri)}.`);
        try {
          return fetchFrom(connection, {
            command: resource.command,
            input: inputAt(resource, uri),
            request,
            about: { uri },
            reply: (produced) => contentsOf(uri, produced),
          });
        } catch (error) {
          throw protocolError(shownError(toPolyverbError(error), serverLog(options)), { uri });
        }
      });
    },
  };
}
