import { Command, InvalidArgumentError, Option } from 'commander';
import * as z from 'zod';
import { CHOICES, GROUP, keyOf, partnerOf } from './generate.ts';
import { byName, FIELDS, usageOf } from './port.ts';

function toNumber(text) {
  if (text.trim() === '' || Number.isNaN(Number(text))) throw new InvalidArgumentError('no number');
  return Number(text);
}

const OPTIONS = {
  switch: (flags) => new Option(flags),
  negated: (_, name) => new Option(`--no-${name}`),
  text: (flags) => new Option(`${flags} <value>`),
  number: (flags) => new Option(`${flags} <value>`).argParser(toNumber),
  choice: (flags) => new Option(`${flags} <value>`).choices(CHOICES),
  count: (flags) => new Option(flags).argParser((_, sum) => sum + 1).default(0),
  optional: (flags) => new Option(`${flags} [value]`),
  repeated: (flags) => new Option(`${flags} <value>`).argParser((one, all = []) => [...all, one]),
  optionalList: (flags) => new Option(`${flags} [values...]`),
  variadic: (flags) => new Option(`${flags} <values...>`),
};

/** A false value counts for no rule of ours, so the guide has another way for `--no-x`. */
const ruled = (option, options) => option.kind !== 'negated' && partnerOf(option, options);

function addOptions(command, options) {
  for (const one of options) {
    const { name, short, kind, rule } = one;
    const option = OPTIONS[kind](`-${short}, --${name}`, name);
    const partner = ruled(one, options);
    if (rule === 'default' && kind === 'text') option.default('usual');
    if (rule === 'implies' && partner) option.implies({ [keyOf(partner.name)]: `by ${name}` });
    if (rule === 'conflicts' && partner) option.conflicts(keyOf(partner.name));
    command.addOption(option);
  }
}

export const commander = {
  name: 'commander',
  nests: true,
  fields: {
    ...FIELDS,
    optional: () => FIELDS.optional().meta({ negative: false }),
    optionalList: () =>
      z
        .union([z.boolean(), z.array(z.string())])
        .optional()
        .meta({ optionalValue: true, negative: false, variadic: true, bracketList: false }),
    switch: () => z.boolean().optional().meta({ negative: false }),
    negated: () => z.boolean().default(true),
  },

  rules(options) {
    const fields = {};
    const exclusive = [];
    for (const one of options.filter((option) => ruled(option, options))) {
      const [key, other] = [one, partnerOf(one, options)].map(({ name }) => keyOf(name));
      if (one.rule === 'implies') fields[key] = { implies: { [other]: `by ${one.name}` } };
      if (one.rule === 'conflicts') exclusive.push([key, other]);
    }
    return { fields, exclusive };
  },

  read({ globals, commands, defaultCommand, nested }, argv) {
    let meaning = null;
    const program = new Command('app')
      .exitOverride()
      .configureOutput({ writeErr() {}, writeOut() {} });
    addOptions(program, nested ? globals.slice(0, 1) : globals);
    const parent = nested ? program.command(GROUP) : program;
    if (nested) addOptions(parent, globals.slice(1));
    for (const { name, options, positionals } of commands) {
      const command = name ? parent.command(name, { isDefault: name === defaultCommand }) : program;
      addOptions(command, options);
      for (const one of positionals) command.argument(usageOf(one));
      command.action((...values) => {
        meaning = { name, args: { ...command.optsWithGlobals(), ...byName(positionals, values) } };
      });
    }
    program.parse(argv, { from: 'user' });
    return meaning;
  },
};
