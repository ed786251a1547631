import { type Command, ValidationError } from '@polyverb/contracts';
import { bracketList } from './bracket-list.ts';
import { formerParserOf } from './former-parser.ts';
import { type Slot, spellingsOf } from './spellings.ts';
import type { Written } from './value-text.ts';

/** The words that give a value by its option's name. */
export function optionWords(command: Command, slot: Slot, written: Written): string[] {
  const name = `--${slot.long}`;
  if (written === true) return [name];
  if (written === false) {
    const negation = [...spellingsOf(command).longs].find(
      ([, spelling]) => spelling.slot === slot && spelling.negated,
    );
    if (negation) return [`--${negation[0]}`];
    const read = command.service('schemas').decode(slot.field, 'false', 'text');
    if (read.problems || read.value !== false) throw unwritable(slot, 'it has no negative name');
    return [`${name}=false`];
  }
  if (slot.field.count && formerParserOf(command) === 'yargs') {
    return Array.from({ length: Number(written) }, () => name);
  }
  const brackets = slot.field.bracketList !== false;
  const texts = [written].flat();
  const whole = staysWhole(slot, written);
  // A union makes a list of one text only where every text is an item.
  const lone = slot.holds === 'either' && !slot.variadic && !slot.field.splitOn;
  if (Array.isArray(written) && (texts.length === 0 || !whole || slot.holds === 'either')) {
    if (brackets) return [`${name}=${JSON.stringify(written)}`];
    if (texts.length === 0 && JSON.stringify(slot.field.default) === '[]') return [];
    if (texts.length < (lone ? 2 : 1) || !whole) throw unwritable(slot, 'this list needs brackets');
  }
  const listed = slot.holds === 'either' && !lone && !Array.isArray(written);
  return texts.flatMap((text) => {
    const attached = text[0] === '-' || (slot.bare && (text !== '' || slot.takes !== 'any'));
    if (listed || (attached && brackets && slot.holds === 'either' && bracketList(text))) {
      throw unwritable(slot, 'its text would be read as a list');
    }
    return attached ? [`${name}=${text}`] : [name, text];
  });
}

/** Whether `splitOn` leaves each of these texts in one piece. */
export function staysWhole({ field: { splitOn }, holds }: Slot, written: Written): boolean {
  if (!splitOn || holds === 'one') return true;
  return ![written].flat().some((text) => String(text).includes(splitOn));
}

function unwritable({ long, path }: Slot, reason: string): ValidationError {
  const message = `--${long} cannot be written on a command line: ${reason}`;
  return new ValidationError([{ path, kind: 'invalid', message }]);
}
