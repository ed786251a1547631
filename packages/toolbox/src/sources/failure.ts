import { ActionError } from '@polyverb/contracts';
import { lastWords } from '../launch/output.ts';
import { withoutCredentials } from './source.ts';

/** The error for a source that did not give its tool. `reason` may be another program's words. */
export function fetchFailed(label: string, reason: string, ...suggestions: string[]): ActionError {
  return new ActionError(withoutCredentials(`cannot get ${label}: ${lastWords(reason)}`), {
    code: 'fetch_failed',
    suggestions,
  });
}
