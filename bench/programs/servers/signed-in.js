import { withAuth } from 'polyverb/auth';
import { program } from '../program.js';
import { announce } from './parent.js';

const issuer = process.env.BENCH_ISSUER;
const guarded = program
  .extend(withAuth({ issuer, audience: 'bench', jwksUri: `${issuer}/keys` }))
  .configure({ scopes: ['greet'] });

const [surface] = process.argv.slice(2);
await guarded[surface === 'rest' ? 'serve' : 'mcp']({ port: 0, onListen: announce });
