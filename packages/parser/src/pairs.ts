import {
  type Command,
  didYouMean,
  type Issue,
  type Parsed,
  quote,
  ValidationError,
} from '@polyverb/contracts';
import { MOST_REPORTED } from './reading.ts';
import { type Spelling, spellingsOf } from './spellings.ts';
import { Values } from './values.ts';

/** Reads pairs such as a URL's query, by the names of the long options. Every value is literal. */
export function parsePairs(command: Command, pairs: Iterable<readonly [string, string]>): Parsed {
  const { longs } = spellingsOf(command);
  const values = new Values();
  const issues = new Map<string, Issue>();
  for (const [name, text] of pairs) {
    const spelling = longs.get(name);
    if (!spelling || spelling.slot.option.owner === 'builtin') {
      if (issues.size < MOST_REPORTED && !issues.has(name))
        issues.set(name, unknown(command, name));
    } else if (text === '' && isSwitch(spelling)) {
      values.flag(spelling);
    } else if (spelling.negated) {
      const { path, long } = spelling.slot;
      const suggestions = [`Give ${name} alone, or ${long}=true or ${long}=false.`];
      issues.set(name, { path, kind: 'invalid', message: `${name} takes no value`, suggestions });
    } else {
      values.text(spelling.slot, text);
    }
  }
  const parsed = { command, input: values.collect().input, builtinOptions: {} };
  return issues.size > 0 ? { ...parsed, error: new ValidationError([...issues.values()]) } : parsed;
}

/** Whether a name with no text stands alone. A function of the author's may want the empty text. */
function isSwitch({ slot: { bare, field }, negated }: Spelling): boolean {
  if (!field.accepts) return bare;
  return negated || (!field.accepts('') && field.accepts(true));
}

function unknown(command: Command, name: string): Issue {
  const names = [...spellingsOf(command).longs].flatMap(([one, { slot }]) =>
    slot.hidden || slot.secret || slot.option.owner === 'builtin' ? [] : one,
  );
  const message = `unknown parameter ${quote(name)}`;
  return { path: [name], kind: 'unknown', message, suggestions: didYouMean(name, names) };
}
