import { findingLine } from '../errors.ts';
import type { Finding } from '../results.ts';

/** How many findings there are, to end a report. */
export function countOf({ length }: readonly Finding[]): string {
  return length === 0 ? 'No findings.' : `${length} finding${length > 1 ? 's' : ''}`;
}

/** Findings for a person to read. */
export function textReport(findings: readonly Finding[]): string {
  return [findings.map(findingLine).join('\n'), countOf(findings)].filter(Boolean).join('\n\n');
}
