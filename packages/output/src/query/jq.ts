import { setImmediate as nextTurn } from 'node:timers/promises';
import { createContext, type RunningScriptOptions, Script } from 'node:vm';
import { cancelled, PolyverbError } from '@polyverb/contracts';
import type { Jq, JqResult } from 'jq-wasm/inline';

/** What npm installs without a version is 1.0.1, which hides errors and crashes on a long stream. */
const PACKAGE = 'jq-wasm@3.0.0-jq-1.8.2';

/** The milliseconds after which a run of jq is begun again, in a way that Ctrl+C can end. */
const QUICK = 1000;

const CALL = new Script('work()');
const sandbox = createContext();

let loading: Promise<Jq> | undefined;

async function load(): Promise<Jq> {
  // This entry holds the WebAssembly itself, so it also works in a bundle.
  const library = await import('jq-wasm/inline').catch((cause) => {
    throw new PolyverbError('--jq needs version 3 of the package jq-wasm, which is not installed', {
      code: 'missing_jq',
      suggestions: [
        `Install it beside the program: npm install ${PACKAGE}`,
        'Or pipe the JSON output into jq.',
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

/** Runs jq, which blocks the thread, and so hears no signal. Only `vm` can cut such work off. */
async function attempt(
  work: (jq: Jq) => JqResult,
  limit: RunningScriptOptions,
): Promise<JqResult | undefined> {
  loading ??= load();
  const instance = loading;
  const jq = await instance;
  if (instance !== loading) return attempt(work, limit);
  sandbox.work = () => work(jq);
  try {
    return CALL.runInContext(sandbox, limit);
  } catch (error) {
    // Its memory is in no known state.
    loading = undefined;
    if (/^ERR_SCRIPT_EXECUTION_/.test(Object(error).code)) return undefined;
    throw error;
  }
}

/** Checks an expression, and gives what runs it on a JSON text. Each output is one line of JSON. */
export async function compileJq(
  expression: string,
  signal: AbortSignal,
): Promise<(json: string) => Promise<JqResult>> {
  const run = async (json: string): Promise<JqResult> => {
    // jq would take an expression that starts with a dash for one of its options.
    const work = (jq: Jq): JqResult => jq.raw(json, expression.replace(/^-/, ' -'), ['-c']);
    // `breakOnSigint` takes the process's listeners off for a moment, too risky for every item.
    const quick = await attempt(work, { timeout: QUICK });
    if (quick) return quick;
    // Two turns span one poll, which brings in a signal that has come meanwhile.
    await nextTurn();
    await nextTurn();
    signal.throwIfAborted();
    const slow = await attempt(work, { breakOnSigint: true });
    if (!slow) throw cancelled();
    return slow;
  };
  const withoutInput = await run('');
  if (withoutInput.exitCode !== 0) throw jqError(withoutInput);
  return run;
}
