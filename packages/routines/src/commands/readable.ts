import { paint, printable, stringifyJson, usesColor } from '@polyverb/lib-text';
import { lineOf, showsSteps } from '../engine/progress.ts';
import type { Finished } from '../engine/run.ts';
import type { Session } from '../engine/session.ts';

const LINES_SHOWN = 20;

// biome-ignore lint/suspicious/noControlCharactersInRegex: escape codes are what it looks for
const STYLE = /(\x1b\[[\d;]*m)/;

/** Output as a terminal left it: with its colours, and no other code that could move the cursor. */
function asPrinted(output: string, color: boolean): string {
  const lines = output.trimEnd().split(/\r*\n/).slice(-LINES_SHOWN);
  // A progress bar draws over its own line.
  const text = lines.map((line) => line.slice(line.lastIndexOf('\r') + 1)).join('\n');
  // Splitting on a group leaves the text at the even places and the styles at the odd ones.
  const parts = text
    .split(STYLE)
    .map((part, index) => (index % 2 === 0 ? printable(part) : color ? part : ''));
  return parts.join('') + (color && parts.length > 1 ? '\x1b[0m' : '');
}

/** The summary for a person, up to the error. Steps that were shown as they ended are not repeated. */
export function readable({ summary, printed }: Finished, session: Session): string {
  const { steps, result } = summary;
  const color = usesColor(session.ctx.runtime, 'output');
  const lines = showsSteps(session) ? [] : steps.map((step) => lineOf(step, color));
  if (printed?.trim()) {
    const heading = 'The last output of the step that failed:';
    lines.push(`\n${color ? paint(heading, 'dim') : heading}\n${asPrinted(printed, color)}\n\n`);
  }
  if (result !== null && result !== '') {
    const text = typeof result === 'string' ? result : stringifyJson(result, 2);
    lines.push(`${printable(text).replace(/\n$/, '')}\n`);
  }
  return lines.join('');
}
