import { quote, ValidationError } from '@polyverb/contracts';
import { type FieldSchema, field } from '@polyverb/lib-field';
import { type Inputs, typedVar } from '../definition/vars.ts';

type Words = FieldSchema<readonly string[] | undefined, string[]>;

/** `--var`, and the words after the routine's name. */
export const callFields: { readonly var: Words; readonly args: Words } = {
  var: field
    .array(field.string())
    .default([])
    .meta({ description: 'Set a var', placeholder: 'KEY=value' }),
  args: field
    .array(field.string())
    .default([])
    .describe('Arguments for a bash routine. After --, none is read as an option'),
};

/** The vars that `KEY=value` words give. Of two with one key, the last wins. */
export function givenVars(words: readonly string[], { named }: Inputs): Record<string, unknown> {
  return Object.fromEntries(
    words.map((word) => {
      const equals = word.indexOf('=');
      if (equals < 1) throw new ValidationError(`--var must be KEY=value (got ${quote(word)})`);
      const name = word.slice(0, equals);
      return [name, typedVar(word.slice(equals + 1), named.get(name))];
    }),
  );
}
