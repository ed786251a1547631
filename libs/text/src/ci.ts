import type { Runtime } from '@polyverb/contracts';

/** Whether this is a build server, whose terminal nobody is sitting at. */
export function inCI({ env: { CI } }: Runtime): boolean {
  return Boolean(CI) && CI !== '0' && CI?.toLowerCase() !== 'false';
}
