import { createProgram } from 'polyverb';
import { mcpHandler } from 'polyverb/mcp';
import { commands } from './commands.js';

const program = commands(createProgram('app'));
const mcp = await mcpHandler(program);

export default {
  fetch: (request, env) =>
    request.url.endsWith('/mcp') ? mcp(request) : program.fetch(request, env),
};
