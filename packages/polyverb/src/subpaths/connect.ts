import { fromMcp as connect, type McpExtension, type McpServer } from '@polyverb/connect';

export * from '@polyverb/connect';

/** As in `@polyverb/connect`, and a sign-in is kept in the user's vault unless `signIn` names another. */
export async function fromMcp(server: McpServer): Promise<McpExtension> {
  if (!('url' in server) || server.signIn?.vault) return connect(server);
  const { createProgram } = await import('polyverb');
  const { withSecrets } = await import('@polyverb/secrets');
  const vault = createProgram('polyverb').extend(withSecrets());
  return connect({ ...server, signIn: { ...server.signIn, vault } });
}
