import { createProgram } from 'polyverb';
import { greet, schema } from './greet.js';

export const program = createProgram('app').command('greet', (c) =>
  c.arguments(schema, { positional: ['name'] }).action(greet),
);
