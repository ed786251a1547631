import {
  type InputRequiredResult,
  inputRequired,
  inputResponse,
  type ServerContext,
} from '@modelcontextprotocol/server';
import { ActionError } from '@polyverb/contracts';

/** What this form is called among the requests for input. */
const FORM = 'confirm';

/**
 * Puts a command's `confirm` question to the client's user. The first round ends the call before the
 * action, and leaves the form in `request`; the next one brings the answer.
 */
export class Consent {
  request: InputRequiredResult | undefined;
  readonly #response: ReturnType<typeof inputResponse>;
  readonly #state: () => string | undefined;

  /** `state` gives what earlier rounds have gathered, which has to outlast this one. */
  constructor({ mcpReq }: ServerContext, state: () => string | undefined) {
    this.#response = inputResponse(mcpReq.inputResponses, FORM);
    this.#state = state;
  }

  readonly confirm = (message: string): boolean => {
    const response = this.#response;
    if (response.kind === 'elicit') {
      if (response.action === 'accept' && response.content?.yes === true) return true;
      throw new ActionError('the user did not agree, so nothing was done', { code: 'cancelled' });
    }
    // It has a field, since a client may accept an empty form without showing it.
    const form = inputRequired.elicit({
      message,
      requestedSchema: {
        type: 'object',
        properties: { yes: { type: 'boolean', title: 'Yes, go ahead', default: false } },
        required: ['yes'],
      },
    });
    const requestState = this.#state();
    this.request = inputRequired({
      inputRequests: { [FORM]: form },
      ...(requestState && { requestState }),
    });
    return false;
  };
}
