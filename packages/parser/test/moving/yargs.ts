import createYargs from 'yargs';
import * as z from 'zod';
import { CHOICES, GROUP, keyOf, PARTS } from './generate.ts';
import { asNumbers, dotted, FIELDS, usageOf } from './port.ts';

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
    if (kind === 'dotted') {
      // `.strict()` looks for the name before the dot.
      parser.option(name, {});
      for (const part of PARTS) parser.option(`${name}.${part}`, { type: 'string' });
      continue;
    }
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
  nests: true,
  normalize: asNumbers,
  fields: {
    ...fields,
    dotted,
    untyped: () =>
      z.union([z.boolean(), z.number(), z.string()]).optional().meta({ optionalValue: true }),
    switch: () => z.boolean().optional().meta({ optionalValue: true }),
    negated: () => z.boolean().default(true).meta({ optionalValue: true }),
  },

  read({ globals, commands, defaultCommand, nested }, argv) {
    let meaning = null;
    const parser = createYargs(argv)
      .parserConfiguration({ 'populate--': true, 'parse-positional-numbers': false })
      .strict()
      .version(false)
      .locale('en')
      .exitProcess(false)
      .fail(false);
    const addCommand = (parent, { name, options, positionals }) => {
      const usage = [name || '$0', ...positionals.map((one) => usageOf(one, '..'))].join(' ');
      const places = positionals.map((one) => one.replace(/[.?]/g, ''));
      const keys = [...globals, ...options].map((option) => keyOf(option.name));
      parent.command(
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
    };
    const fill = (parent, options) => {
      addOptions(parent, options);
      for (const command of commands) addCommand(parent, command);
    };
    if (nested) {
      addOptions(parser, globals.slice(0, 1));
      parser.command(GROUP, '', (group) => fill(group, globals.slice(1)));
    } else {
      fill(parser, globals);
    }
    parser.parseSync();
    return meaning;
  },
};
