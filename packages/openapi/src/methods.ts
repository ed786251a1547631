/** Whether a method only reads. `fetch` sends no body with these. */
export const onlyReads = (method: string): boolean => method === 'GET' || method === 'HEAD';

/** Whether a method does no more harm twice than once. */
export const isIdempotent = (method: string): boolean => method !== 'POST' && method !== 'PATCH';
