import { modelOutput, type Report, type SdkVersion } from './model-output.ts';
import type { Tool } from './types.ts';

/** One call of a command. */
export interface Answer {
  /** As JSON. */
  readonly result: unknown;
  readonly report: Report;
}

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** Keeps the report of a call until the SDK asks what to tell the model of it. */
class Reports {
  /** By the call's input, or by its result. */
  readonly #byObject = new WeakMap<object, Report>();
  /** Version 5 asks with the result alone, and a result such as `null` does not tell calls apart. */
  readonly #byValue = new Map<unknown, { report?: Report; read?: boolean }>();

  keep(input: unknown, { result, report }: Answer): void {
    if (isObject(input)) this.#byObject.set(input, report);
    if (isObject(result)) this.#byObject.set(result, report);
  }

  /** Two calls that wait with one result get no report, rather than each other's. */
  keepByValue({ result, report }: Answer): void {
    for (const [value, { read }] of this.#byValue) if (read) this.#byValue.delete(value);
    this.#byValue.set(result, this.#byValue.has(result) ? {} : { report });
  }

  find(key: unknown): Report | undefined {
    if (isObject(key)) return this.#byObject.get(key);
    const kept = this.#byValue.get(key);
    if (kept) kept.read = true;
    return kept?.report;
  }
}

/** The two halves of a tool: `execute` answers the program, and `toModelOutput` the model. */
export function reporting<Input>(
  run: (input: Input, signal: AbortSignal | undefined) => Promise<Answer>,
): Pick<Tool<Input>, 'execute' | 'toModelOutput'> {
  const reports = new Reports();
  // Version 7 also reads the form of version 6, though with a warning.
  let version: SdkVersion = 6;
  return {
    async execute(input, call = {}) {
      const answer = await run(input, call.abortSignal);
      if (!('toolCallId' in call)) return answer.result;
      version = 'context' in call ? 7 : 6;
      reports.keep(input, answer);
      if (version < 7 && !isObject(answer.result)) reports.keepByValue(answer);
      return answer.result;
    },
    toModelOutput(given) {
      const call = Object(given);
      // Version 5 passes the result itself.
      if (!('toolCallId' in call && 'output' in call)) {
        return modelOutput(given, reports.find(given), 5) as never;
      }
      const byResult = reports.find(call.output);
      const report = reports.find(call.input) ?? (isObject(call.output) ? byResult : undefined);
      return modelOutput(call.output, report, version) as never;
    },
  };
}
