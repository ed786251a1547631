import { createProgram } from 'polyverb';
import { mcp, mcpHandler } from 'polyverb/mcp';

const plain = createProgram('app');
void plain.mcp();
void mcp(plain, { transport: 'stdio' });
// @ts-expect-error There is no such transport.
void plain.mcp({ transport: 'sse' });

const needy = createProgram('app').context<{ user: string }>();
void needy.mcp({ context: { user: 'ada' } });
void needy.mcp({ context: async (request) => ({ user: request.url }) });
void mcp(needy, { context: { user: 'ada' } });
void mcpHandler(needy, { context: (request) => ({ user: request.url }) });
// @ts-expect-error A declared context must be given.
void needy.mcp();
// @ts-expect-error Likewise.
void needy.mcp({ port: 0 });
// @ts-expect-error Likewise.
void mcp(needy);
// @ts-expect-error Likewise.
void mcpHandler(needy, {});
// @ts-expect-error It must be of the declared type.
void needy.mcp({ context: () => ({ user: 1 }) });
// @ts-expect-error Likewise.
void mcp(needy, { context: { user: 1 } });
