/** The revision of the protocol that brought each thing that we send. */
const SINCE = {
  annotations: '2025-03-26',
  audio: '2025-03-26',
  progressMessages: '2025-03-26',
  completions: '2025-03-26',
  titles: '2025-06-18',
  structuredContent: '2025-06-18',
  resourceLinks: '2025-06-18',
  serverDescription: '2025-11-25',
  icons: '2025-11-25',
  richForms: '2025-11-25',
};

/** Whether a revision has something. Revisions are dates, so they sort as text. */
export function has(revision: string, feature: keyof typeof SINCE): boolean {
  return revision >= SINCE[feature];
}

/** What the protocol says to assume of an HTTP request that names no revision. */
const UNNAMED = '2025-03-26';

const OLDEST = '2024-11-05';
const SESSION = 'mcp-session-id';

/** The revision of an HTTP request. The server keeps nothing from the client's `initialize`. */
export function revisionOfRequest({ headers }: Request): string {
  return (
    headers.get('mcp-protocol-version') ?? (headers.get(SESSION) === OLDEST ? OLDEST : UNNAMED)
  );
}

/**
 * A client of the oldest revision names it only in `initialize`. It does send a session's id with
 * every request, so it is given the revision as that id.
 */
export function withRevisionAsSession(response: Response, message: unknown): Response {
  const { method, params } = Object(message);
  if (method === 'initialize' && params?.protocolVersion === OLDEST) {
    response.headers.set(SESSION, OLDEST);
  }
  return response;
}
