import createYargs from 'yargs';
import * as z from 'zod';
import { CHOICES, keyOf } from './generate.ts';
import { asNumbers, FIELDS, usageOf } from './port.ts';

const OPTIONS = {
  switch: { type: 'boolean' },
  negated: { type: 'boolean', default: true },
  text: { type: 'string' },
  number: { type: 'number' },
  choice: { type: 'string', choices: CHOICES },
  untyped: {},
  count: { type: 'count' },
  repeated: { type: 'string', array: true, nargs: 1 },
  variadic: { type: 'string', array: true },
};

function addOptions(parser, options) {
  for (const { name, short, kind, rule } of options) {
    parser.option(name, {
      ...OPTIONS[kind],
      ...(kind !== 'negated' && { alias: short }),
      ...(rule === 'default' && kind === 'text' && { default: 'usual' }),
    });
  }
}

const { optional: _optional, ...fields } = FIELDS;

export const yargs = {
  name: 'yargs',
  afterDashes: true,
  normalize: asNumbers,
  fields: {
    ...fields,
    untyped: () =>
      z.union([z.boolean(), z.number(), z.string()]).optional().meta({ optionalValue: true }),
    switch: () => z.boolean().optional().meta({ optionalValue: true }),
    negated: () => z.boolean().default(true).meta({ optionalValue: true }),
  },

  read({ globals, commands, defaultCommand }, argv) {
    let meaning = null;
    const parser = createYargs(argv)
      .parserConfiguration({ 'populate--': true, 'parse-positional-numbers': false })
      .strict()
      .version(false)
      .locale('en')
      .exitProcess(false)
      .fail(false);
    addOptions(parser, globals);
    for (const { name, options, positionals } of commands) {
      const usage = [name || '$0', ...positionals.map((one) => usageOf(one, '..'))].join(' ');
      const places = positionals.map((one) => one.replace(/[.?]/g, ''));
      const keys = [...globals, ...options].map((option) => keyOf(option.name));
      parser.command(
        name === defaultCommand ? [usage, '$0'] : usage,
        '',
        (command) => {
          addOptions(command, options);
          for (const place of places) command.positional(place, { type: 'string' });
        },
        (given) => {
          const args = Object.fromEntries([...keys, ...places].map((key) => [key, given[key]]));
          if (places.includes('rest')) args.rest ??= [];
          meaning = { name, args: { ...args, extra: given['--'] ?? [] } };
        },
      );
    }
    parser.parseSync();
    return meaning;
  },
};
