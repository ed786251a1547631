import createCac from 'cac';
import * as z from 'zod';
import { keyOf } from './generate.ts';
import { asNumbers, byName, dotted, FIELDS } from './port.ts';

const PLACES = {
  first: '<first>',
  'first?': '[first]',
  'second?': '[second]',
  '...rest': '[...rest]',
};
const VALUES = {
  switch: '',
  text: ' <value>',
  number: ' <value>',
  optional: ' [value]',
  repeated: ' <value>',
  dotted: ' <value>',
};

function addOptions(command, options) {
  for (const { name, short, kind, rule } of options) {
    const letter = kind === 'dotted' ? '' : `-${short}, `;
    const flags = kind === 'negated' ? `--no-${name}` : `${letter}--${name}${VALUES[kind]}`;
    command.option(flags, '', rule === 'default' && kind === 'text' ? { default: 'usual' } : {});
  }
}

const { text, number, optional, repeated } = FIELDS;

export const cac = {
  name: 'cac',
  afterDashes: true,
  normalize: asNumbers,
  fields: {
    ...{ text, number, optional, repeated, dotted },
    switch: () => z.boolean().optional().meta({ optionalValue: true }),
    negated: () => z.boolean().default(true).meta({ optionalValue: true }),
  },

  read({ globals, commands, defaultCommand }, argv) {
    let meaning = null;
    const cli = createCac('app');
    addOptions(cli, globals);
    for (const { name, options, positionals } of commands) {
      const isDefault = name === defaultCommand;
      const usage = [isDefault ? '' : name, ...positionals.map((one) => PLACES[one])];
      const command = cli.command(usage.join(' ').trim());
      if (isDefault) command.alias(name);
      addOptions(command, options);
      command.action((...values) => {
        const given = values.at(-1);
        const args = { ...byName(positionals, values), extra: given['--'] };
        for (const { name: long, kind } of [...globals, ...options]) {
          const value = given[keyOf(long)];
          // What every program on cac does for itself: a lone item is a list, and a switch is truthy.
          if (value === 'true' && ['switch', 'negated'].includes(kind)) args[keyOf(long)] = true;
          else if (kind === 'repeated')
            args[keyOf(long)] = value === undefined ? value : [value].flat();
          else
            args[keyOf(long)] =
              Array.isArray(value) && value.every((one) => one === true) ? true : value;
        }
        meaning = { name, args };
      });
    }
    cli.parse(['node', 'app', ...argv]);
    return meaning;
  },
};
