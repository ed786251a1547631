import { PolyverbError, quote } from '@polyverb/contracts';
import { printableLine } from '@polyverb/lib-text';
import type { Finding } from './results.ts';

const MOST_SHOWN = 20;

/** A finding as one line for a terminal: `path:line:column: message`. */
export function findingLine({ path, line, column, message }: Finding): string {
  return printableLine(`${line ? `${path}:${line}:${column}` : path}: ${message}`);
}

function summary(findings: readonly Finding[]): string {
  const lines = findings.slice(0, MOST_SHOWN).map(findingLine);
  if (findings.length > MOST_SHOWN) lines.push(`and ${findings.length - MOST_SHOWN} more`);
  return lines.join('\n');
}

/** Something is missing, of the wrong type, not allowed, or cannot be read. */
export class InvalidStructure extends PolyverbError {
  override readonly name = 'InvalidStructure';
  /** All of them, those about content too. */
  readonly findings: readonly Finding[];

  constructor(findings: readonly Finding[]) {
    super(summary(findings), { code: 'invalid_structure', details: { findings } });
    this.findings = findings;
  }
}

/** Everything is in its place, but a file fails its `validate`. */
export class InvalidContent extends PolyverbError {
  override readonly name = 'InvalidContent';
  readonly findings: readonly Finding[];

  constructor(findings: readonly Finding[]) {
    super(summary(findings), { code: 'invalid_content', details: { findings } });
    this.findings = findings;
  }
}

/** `generate` met a wildcard or a regular expression, from which it can make no name. */
export class RegexNotSupported extends PolyverbError {
  override readonly name = 'RegexNotSupported';

  constructor(pattern: string) {
    super(`${quote(pattern)} is a pattern, so it cannot be generated`, {
      code: 'regex_not_supported',
      exitCode: 2,
      suggestions: [
        'Give an exact name, or leave patterns out with --skip-patterns (skipPatterns).',
      ],
      details: { pattern },
    });
  }
}
