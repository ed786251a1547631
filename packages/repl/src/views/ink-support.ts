import { PolyverbError } from '@polyverb/contracts';

const LEAST_NODE = 22;

/** Throws where Ink cannot run, before it gets to fail in words of its own. */
export function requireInk(): void {
  const { node } = process.versions;
  if (Number.parseInt(node, 10) >= LEAST_NODE) return;
  const message = `an Ink view needs Node ${LEAST_NODE} or later (this is ${node})`;
  throw new PolyverbError(message, { code: 'old_node' });
}
