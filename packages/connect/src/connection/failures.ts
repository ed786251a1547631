import {
  INVALID_PARAMS,
  InsufficientScopeError,
  ProtocolError,
  SdkHttpError,
  type Transport,
} from '@modelcontextprotocol/client';
import { ActionError, PolyverbError, quote, ValidationError } from '@polyverb/contracts';
import type { McpServer } from '../options.ts';
import { ProcessTransport } from './stdio.ts';

/** An error, and all that led to it. */
export function causesOf(error: unknown): unknown[] {
  const { cause, data } = Object(error);
  const inner = cause ?? data?.cause;
  return inner instanceof Error ? [error, ...causesOf(inner)] : [error];
}

/** What errors call a server. Its arguments and its query may hold a secret. */
export function labelOf(server: McpServer): string {
  if ('command' in server) return `the MCP server ${quote(server.command)}`;
  const { origin, pathname } = new URL(server.url);
  return `the MCP server at ${origin}${pathname}`;
}

function reasonOf(error: unknown, transport: Transport | undefined): string {
  if (!(transport instanceof ProcessTransport)) {
    if (error instanceof SdkHttpError) return `it answered with the status ${error.status}`;
    return String(Object(causesOf(error).at(-1)).message).slice(0, 500);
  }
  const { end = error, stderr } = transport;
  const reason = typeof end === 'number' ? `it exited with ${end}` : Object(end).message;
  return stderr.trim() ? `${reason}. It wrote:\n${stderr.trim()}` : reason;
}

/** Whatever went wrong between us and a server, as an error that says so. */
export function failureOf(error: unknown, server: McpServer, transport?: Transport): PolyverbError {
  const known = causesOf(error).find((one) => one instanceof PolyverbError);
  if (known) return known;
  if (error instanceof InsufficientScopeError) {
    return new ActionError(
      `${labelOf(server)} needs a token with the scopes ${error.requiredScope}`,
      { code: 'insufficient_scope', status: 502 },
    );
  }
  if (error instanceof ProtocolError) {
    if (error.code === INVALID_PARAMS) return new ValidationError(error.message);
    return new ActionError(error.message, { code: 'tool_failed', status: 502 });
  }
  const cure =
    'command' in server
      ? 'Check that the command starts an MCP server on stdio.'
      : 'Check the URL and its headers, and that the server runs and speaks Streamable HTTP.';
  return new ActionError(`cannot use ${labelOf(server)}: ${reasonOf(error, transport)}`, {
    code: 'connection_failed',
    status: 502,
    suggestions: [cure],
  });
}
