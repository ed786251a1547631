import { createProgram } from 'polyverb';
import * as z from 'zod';
import { CHOICES, GROUP, keyOf, PARTS } from './generate.ts';

/** The rows that all three guides have. */
export const FIELDS = {
  text: () => z.string().optional(),
  number: () => z.number().optional(),
  choice: () => z.enum(CHOICES).optional(),
  count: () => z.int().default(0).meta({ count: true }),
  optional: () => z.union([z.boolean(), z.string()]).optional().meta({ optionalValue: true }),
  repeated: () => z.array(z.string()).optional().meta({ bracketList: false }),
  variadic: () => z.array(z.string()).optional().meta({ variadic: true, bracketList: false }),
};

/** The row that yargs and cac have for `--db.host`. */
export const dotted = () =>
  z.object(Object.fromEntries(PARTS.map((part) => [part, z.string().optional()]))).optional();

const POSITIONALS = {
  first: z.string(),
  'first?': z.string().optional(),
  'second?': z.string().optional(),
  '...rest': z.array(z.string()).default([]),
};

/** Whether an option of this kind is declared with a short name. */
const hasLetter = (kind) => kind !== 'negated' && kind !== 'dotted';

/** A definition as a program, in the way that a parser's guide tells. */
export function port({ globals, commands, defaultCommand, nested }, guide) {
  const declare = (options) => {
    const { fields = {}, ...meta } = guide.rules?.(options) ?? {};
    const shape = {};
    for (const { name, short, kind, rule } of options) {
      const schema = guide.fields[kind]();
      shape[keyOf(name)] = rule === 'default' && kind === 'text' ? schema.default('usual') : schema;
      if (hasLetter(kind)) fields[keyOf(name)] = { ...fields[keyOf(name)], flags: short };
    }
    return { shape, meta: { ...meta, fields } };
  };
  const build =
    ({ options, positionals }) =>
    (builder) => {
      const { shape, meta } = declare(options);
      for (const one of positionals) shape[one.replace(/[.?]/g, '')] = POSITIONALS[one];
      if (guide.afterDashes) shape.extra = z.array(z.string()).default([]);
      const positional = positionals.map((one) => one.replace('?', ''));
      const afterDashes = guide.afterDashes ? 'extra' : undefined;
      return builder
        .arguments(z.object(shape), { ...meta, positional, afterDashes })
        .action(() => {});
    };
  const withGlobals = (builder, options) => {
    const { shape, meta } = declare(options);
    return builder.globals(z.object(shape), meta);
  };
  const withCommands = (builder) =>
    commands.reduce(
      (parent, one) => (one.name ? parent.command(one.name, build(one)) : build(one)(parent)),
      builder.configure({ defaultCommand }),
    );
  const root = createProgram('app', { builtins: false }).configure({ movedFrom: guide.name });
  if (!nested) return withCommands(withGlobals(root, globals));
  return withGlobals(root, globals.slice(0, 1)).command(GROUP, (group) =>
    withCommands(withGlobals(group, globals.slice(1))),
  );
}

/** How all three write a positional. */
export function usageOf(positional, dots = '...') {
  if (positional === '...rest') return `[rest${dots}]`;
  return positional.endsWith('?') ? `[${positional.slice(0, -1)}]` : `<${positional}>`;
}

/** The positionals by name, from their values in order. */
export function byName(positionals, values) {
  return Object.fromEntries(positionals.map((one, at) => [one.replace(/[.?]/g, ''), values[at]]));
}

/** cac and yargs make numbers of texts such as `1e3`. Their guides say that we keep the text. */
export function asNumbers(value) {
  if (Array.isArray(value)) return value.map(asNumbers);
  if (typeof value === 'object' && value !== null) {
    return Object.fromEntries(Object.entries(value).map(([key, one]) => [key, asNumbers(one)]));
  }
  return typeof value === 'string' && Number.isFinite(Number(value)) ? Number(value) : value;
}
