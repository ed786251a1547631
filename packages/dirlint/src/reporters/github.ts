import { printableLine } from '@polyverb/lib-text';
import { findingLine } from '../errors.ts';
import type { Finding } from '../results.ts';
import { countOf } from './text.ts';

function annotation(finding: Finding): string {
  const { path, line, column, kind } = finding;
  const file = printableLine(path.replace(/[%\r\n:,]/g, encodeURIComponent));
  const position = line ? `,line=${line},col=${column}` : '';
  // A job's log shows the message alone, so that names the file too.
  const message = findingLine(finding).replaceAll('%', '%25');
  return `::error file=${file}${position},title=dirlint ${kind}::${message}`;
}

/** Findings as the workflow commands of GitHub Actions, which annotate a pull request. */
export function githubReport(findings: readonly Finding[]): string {
  return [...findings.map(annotation), countOf(findings)].join('\n');
}
