import { ActionError, type Awaitable } from '@polyverb/contracts';
import { whenSent } from './sent.ts';

/** Runs the work of a request, or refuses to. */
export type Admission = (request: Request, work: () => Awaitable<Response>) => Promise<Response>;

/** Lets `limit` requests run at once. One keeps its place until its action has ended and its body is out. */
export function atMost(limit: number): Admission {
  let running = 0;
  const leave = (): void => {
    running--;
  };
  return async (request, work) => {
    if (running >= limit) {
      throw new ActionError(`the server is busy with its limit of ${limit} requests at once`, {
        code: 'overloaded',
        status: 503,
        headers: { 'retry-after': '1' },
        suggestions: [
          'Try again in a second, or raise maxConcurrent (--max-concurrent) on the server.',
        ],
      });
    }
    running++;
    try {
      return whenSent(request, await work(), leave);
    } catch (error) {
      leave();
      throw error;
    }
  };
}
