import { PolyverbError } from '@polyverb/contracts';
import type { Jq, JqResult } from 'jq-wasm/inline';

/** What npm installs without a version is 1.0.1, which hides errors and crashes on a long stream. */
const PACKAGE = 'jq-wasm@3.0.0-jq-1.8.2';

let loading: Promise<Jq> | undefined;

async function load(): Promise<Jq> {
  // This entry holds the WebAssembly itself, so it also works in a bundle.
  const library = await import('jq-wasm/inline').catch((cause) => {
    throw new PolyverbError('--jq needs version 3 of the package jq-wasm, which is not installed', {
      code: 'missing_jq',
      suggestions: [
        `Install it beside the program: npm install ${PACKAGE}`,
        'Or pipe --json into jq.',
      ],
      cause,
    });
  });
  return library.loadJq();
}

/** The error for what jq has complained of. */
export function jqError({ stderr, exitCode }: JqResult): PolyverbError {
  const reason = stderr
    .replace(/^jq: error(?: \(at [^)]*\))?:? ?/gm, '')
    .replace(/\n?jq: \d+ compile errors?\s*$/, '')
    .trim();
  return new PolyverbError(`--jq: ${reason || `it stopped with the status ${exitCode}`}`, {
    code: 'bad_query',
    exitCode: 2,
  });
}

/** Checks an expression, and gives what runs it on a JSON text. Each output is one line of JSON. */
export async function compileJq(expression: string): Promise<(json: string) => JqResult> {
  loading ??= load();
  const jq = await loading;
  // jq would take an expression that starts with a dash for one of its options.
  const run = (json: string): JqResult => jq.raw(json, expression.replace(/^-/, ' -'), ['-c']);
  const withoutInput = run('');
  if (withoutInput.exitCode !== 0) throw jqError(withoutInput);
  return run;
}
