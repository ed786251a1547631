import { ActionError } from '@polyverb/contracts';

/** The error for a request that is turned away before any command sees it. */
export function refusal(
  status: number,
  code: string,
  message: string,
  ...suggestions: string[]
): ActionError {
  return new ActionError(message, { status, code, suggestions });
}
