import type { Phase, PolyverbError } from '@polyverb/contracts';
import type { Invocation } from './invocation.ts';

/** The call that last failed with an error, and what the error said of itself before any did. */
interface Claim {
  readonly call: number;
  readonly command: string | undefined;
  readonly phase: Phase | undefined;
}

const claims = new WeakMap<PolyverbError, Claim>();

/** An error like another, of its class, that can be changed. */
export function copyOf(error: PolyverbError): PolyverbError {
  const copy = new Error(error.message, 'cause' in error ? { cause: error.cause } : undefined);
  Object.setPrototypeOf(copy, Object.getPrototypeOf(error));
  return Object.assign(copy, error, { stack: error.stack });
}

/** Whether the author's class has methods or getters. They may need `#private` members, which no copy has. */
function hasMethods(error: object): boolean {
  const prototype = Object.getPrototypeOf(error);
  const keys = Reflect.ownKeys(prototype);
  const isOurs = keys.some((key) => String(key).startsWith('Symbol(polyverb.'));
  return !isOurs && (keys.length > 1 || hasMethods(prototype));
}

/**
 * Writes on an error which command failed, and in which phase. The caller gets the very object that
 * was thrown, unless it is frozen or already tells of another call's failure: then it gets a copy.
 */
export function attribute(thrown: PolyverbError, ctx: Invocation): PolyverbError {
  const claim = claims.get(thrown);
  // What a nested call failed with goes on naming that call's command.
  const passedUp = claim && (claim.call === ctx.serial || claim.call > ctx.phaseBeganAfter);
  const own = claim ?? thrown;
  const command = passedUp ? thrown.command : (own.command ?? ctx.command.path);
  const phase = passedUp ? thrown.phase : (own.phase ?? ctx.phase);
  const taken = claim && (command !== thrown.command || phase !== thrown.phase);
  const error = (taken && !hasMethods(thrown)) || Object.isFrozen(thrown) ? copyOf(thrown) : thrown;
  claims.set(error, { call: ctx.serial, command: own.command, phase: own.phase });
  return Object.assign(error, { command, phase });
}
