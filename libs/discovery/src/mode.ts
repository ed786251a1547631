import { definitionError, quote } from '@polyverb/contracts';

/** How a model finds commands: as one tool each, or through four tools that search and call them. */
export type Discovery = 'list' | 'search';

/** Whether the option `discovery` asks for search. */
export function usesSearch(discovery: Discovery = 'list'): boolean {
  if (discovery === 'list' || discovery === 'search') return discovery === 'search';
  throw definitionError(`discovery must be "list" or "search" (got ${quote(discovery)})`);
}
