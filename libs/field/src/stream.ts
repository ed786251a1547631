import { isThenable, type StandardSchemaV1, ValidationError } from '@polyverb/contracts';
import type { ItemCheck } from './check.ts';

/** A source that skips blank lines tells, in `line`, where its latest item stood. */
type Source = (AsyncIterable<unknown> | Iterable<unknown>) & { readonly line?: number };

/** Whether a value gives items one by one. A string does not count. */
export function isStream(value: unknown): value is Source {
  if (typeof value !== 'object' || value === null) return false;
  return Symbol.asyncIterator in value || Symbol.iterator in value;
}

/** The items of a source, each checked when it is read. Nothing is read before that. */
export function checkedStream(source: Source, check: ItemCheck): AsyncIterable<unknown> {
  return {
    async *[Symbol.asyncIterator]() {
      let count = 0;
      for await (const item of source) {
        count++;
        const pending = check(item);
        const result = isThenable(pending) ? await pending : pending;
        if (result.issues) throw badLine(source.line ?? count, result.issues);
        yield result.value;
      }
    },
  };
}

/** The error about one item of a stream. */
export function badLine(line: number, issues: readonly StandardSchemaV1.Issue[]): ValidationError {
  return new ValidationError(
    Array.from(issues, (issue) => {
      const path = Array.from(issue.path ?? [], (step) => {
        const key = typeof step === 'object' ? step.key : step;
        return typeof key === 'number' ? key : String(key);
      });
      const subject = path.length > 0 ? `line ${line}: ${path.join('.')}` : `line ${line}`;
      const message = `${subject}${issue.message.startsWith('must') ? ' ' : ': '}${issue.message}`;
      const { suggestions } = issue as { suggestions?: readonly string[] };
      return { path, message, suggestions, kind: 'invalid' };
    }),
    { details: { line } },
  );
}
