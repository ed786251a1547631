import { program } from '../program.js';
import { announce } from './parent.js';

const options = { port: 0, onListen: announce };
const [surface] = process.argv.slice(2);
await (surface === 'rest'
  ? program.serve(options)
  : program.mcp({ ...options, transport: surface }));
