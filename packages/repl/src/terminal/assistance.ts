import type { LineCompletion } from '@polyverb/contracts';
import type { Buffer } from '@polyverb/lib-line';
import { DOT_COMMANDS } from '../session/dot-commands.ts';
import { namesProgram } from '../session/scope.ts';
import type { Session } from '../session/session.ts';

/** What stands before a path or the scope's own arguments, and is no word of the program's. */
const LEADS = ['.scope', '.help', '.'];

/** What can be typed at the cursor. */
export async function completions(session: Session, buffer: Buffer): Promise<LineCompletion> {
  const { root, scope, runtime, options } = session;
  const { text, cursor } = buffer;
  const none = { start: cursor, end: cursor, candidates: [] };
  if (options.completion === false) return none;
  if (/^\.[a-z]*$/.test(text)) {
    const candidates = DOT_COMMANDS.filter(({ name }) => name.startsWith(text)).map(
      ({ name, parameter, description }) => ({
        value: name,
        description,
        insert: parameter ? `${name} ` : name,
      }),
    );
    return { start: 0, end: text.length, candidates };
  }

  // Only the cursor's line counts, and blanks in place of the rest keep the indexes true.
  const start = text.slice(0, cursor).lastIndexOf('\n') + 1;
  const [own = ''] = text.slice(start).split('\n', 1);
  const [lead = '', first = ''] = /^\s*(\S+)\s/.exec(own) ?? [];
  const whole = namesProgram(scope, first);
  const skipped = whole || LEADS.includes(first) ? lead.length : 0;
  const line = ' '.repeat(start + skipped) + own.slice(skipped);
  const where = { cwd: runtime.cwd, scope: whole ? '' : scope.path };
  return (await root.services.completer?.completeLine(root, line, cursor, where)) ?? none;
}

/** The usage of the command that a line is for, as it is typed in the scope. */
export async function usageFor(session: Session, text: string): Promise<string> {
  const { root, scope } = session;
  const dotCommand = DOT_COMMANDS.find(({ name }) => name === text.trim().split(' ', 1)[0]);
  if (dotCommand) return dotCommand.parameter ? `${dotCommand.name} ${dotCommand.parameter}` : '';
  if (text.trim() === '' || text.includes('\n')) return '';
  try {
    // A quote may still be open, and only the words before it can name commands.
    const words = session.wordsOf(text.replace(/["'].*/s, ''));
    const { command } = await root.service('parser').parse(root, words);
    if (command === scope && !scope.runnable) return '';
    const usage = (await root.services.help?.usage(command)) ?? '';
    const lead = `${scope.fullName} `;
    return usage.startsWith(lead) ? usage.slice(lead.length) : usage;
  } catch {
    // A command that cannot be built says so when it is run.
    return '';
  }
}
