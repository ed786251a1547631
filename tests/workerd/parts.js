import { createProgram } from '@polyverb/core';
import { mcpHandler } from '@polyverb/mcp';
import { withOutput } from '@polyverb/output';
import { withParser } from '@polyverb/parser';
import { withSchemas } from '@polyverb/schema';
import { fetchHandler } from '@polyverb/serve';
import { commands } from './commands.js';

const program = commands(
  createProgram('app').extend(withSchemas()).extend(withParser()).extend(withOutput()),
);
const rest = fetchHandler(program);
const mcp = await mcpHandler(program);

export default { fetch: (request) => (request.url.endsWith('/mcp') ? mcp : rest)(request) };
