import { ProtocolError, ProtocolErrorCode } from '@modelcontextprotocol/server';
import { didYouMean, type PolyverbError, quote, toPolyverbError } from '@polyverb/contracts';
import { type PublicError, publicError } from '@polyverb/lib-remote';
import { toJson } from '@polyverb/lib-text';

/** What JSON-RPC leaves to servers, for a request that is turned away. */
export const REFUSED = -32000;

/** A failure as a client gets it. One whose details cannot be written as JSON is unexpected. */
export function shownError(error: PolyverbError, log: (text: string) => unknown): PublicError {
  try {
    return toJson(publicError(error, log)) as unknown as PublicError;
  } catch (unwritable) {
    return publicError(toPolyverbError(unwritable), log);
  }
}

/** A failure as a JSON-RPC error, since only a tool's result has a place for one. */
export function protocolError({ status, ...error }: PublicError, more?: object): ProtocolError {
  const mistaken = status === 400 || status === 404 || error.code === 'not_found';
  const otherwise = status >= 500 ? ProtocolErrorCode.InternalError : REFUSED;
  const message = [error.message, ...(error.suggestions ?? [])].join('\n');
  const code = mistaken ? ProtocolErrorCode.InvalidParams : otherwise;
  return new ProtocolError(code, message, { ...error, ...more });
}

/** The error for a name that is not listed, with the nearest that is. */
export function unknownName(kind: string, name: string, listed: readonly string[]): ProtocolError {
  const message = [`Unknown ${kind} ${quote(name)}.`, ...didYouMean(name, listed)].join(' ');
  return new ProtocolError(ProtocolErrorCode.InvalidParams, message);
}
