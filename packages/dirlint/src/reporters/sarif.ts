import { createHash } from 'node:crypto';
import manifest from '../../package.json' with { type: 'json' };
import { findingLine } from '../errors.ts';
import type { Finding } from '../results.ts';

const RULES: Record<Finding['kind'], readonly [name: string, problem: string, cure: string]> = {
  missing: [
    'MissingEntry',
    'A required file or folder is missing.',
    'Create it, or give its entry "required: false".',
  ],
  wrong_type: [
    'WrongType',
    'A file or folder is of the wrong type.',
    'Replace it, or correct the "type" of its entry.',
  ],
  forbidden: [
    'ForbiddenEntry',
    'A file or folder is forbidden.',
    'Remove it, or add it to "ignore".',
  ],
  unlisted: [
    'UnlistedEntry',
    'A strict folder holds something that its schema does not list.',
    'Move it, or add it to the schema.',
  ],
  unreadable: [
    'UnreadableEntry',
    'A file or folder cannot be read.',
    'Check that it is there, and its owner and mode.',
  ],
  content: [
    'InvalidContent',
    'The content of a file is not valid.',
    'Correct the file, or the "validate" of its entry.',
  ],
};

function resultOf(finding: Finding, fingerprint: string): object {
  const { path, kind, message, line = 1, column = 1 } = finding;
  // In a message, brackets would make a link and braces a placeholder.
  const text = findingLine({ path, kind, message })
    .replace(/[\\[\]]/g, '\\$&')
    .replace(/[{}]/g, '$&$&');
  const uri = path.split('/').map(encodeURIComponent).join('/');
  // GitHub needs a region, also for a finding about a whole file.
  const region = { startLine: line, startColumn: column, endLine: line, endColumn: column };
  return {
    ruleId: kind,
    ruleIndex: Object.keys(RULES).indexOf(kind),
    level: 'error',
    message: { text },
    locations: [
      { physicalLocation: { artifactLocation: { uri, uriBaseId: '%SRCROOT%' }, region } },
    ],
    partialFingerprints: { primaryLocationLineHash: fingerprint },
  };
}

/** Findings as a log of SARIF 2.1.0, with what GitHub's code scanning requires of one. */
export function sarifLog(findings: readonly Finding[]): object {
  const rules = Object.entries(RULES).map(([id, [name, problem, cure]]) => ({
    id,
    name,
    shortDescription: { text: problem },
    fullDescription: { text: `${problem} ${cure}` },
    help: { text: cure },
    defaultConfiguration: { level: 'error' },
  }));
  // A fingerprint leaves the line out, so that a finding stays the same one when its line moves.
  const seen = new Map<string, number>();
  const results = findings.map((finding) => {
    const essence = JSON.stringify([finding.kind, finding.path, finding.message]);
    const hash = createHash('sha256').update(essence).digest('hex').slice(0, 16);
    seen.set(hash, (seen.get(hash) ?? 0) + 1);
    return resultOf(finding, `${hash}:${seen.get(hash)}`);
  });
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'dirlint', version: manifest.version, rules } },
        columnKind: 'utf16CodeUnits',
        results,
      },
    ],
  };
}
