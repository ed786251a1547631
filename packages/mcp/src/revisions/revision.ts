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

/** The revisions that begin with `initialize`, and that a request without a name would not count as. */
const REMEMBERED = ['2024-11-05', '2025-06-18', '2025-11-25'];

const SESSION = 'mcp-session-id';

/** The revision of an HTTP request. The server keeps nothing from the client's `initialize`. */
export function revisionOfRequest({ headers }: Request): string {
  const named = headers.get('mcp-protocol-version');
  return named ?? REMEMBERED.find((one) => one === headers.get(SESSION)) ?? UNNAMED;
}

/**
 * Some clients name their revision only in `initialize`, as all of the oldest one do. They do send a
 * session's id with every request, so they are given the revision as that id.
 */
export function withRevisionAsSession(response: Response, message: unknown): Response {
  const { method, params } = Object(message);
  if (method === 'initialize' && REMEMBERED.includes(params?.protocolVersion)) {
    response.headers.set(SESSION, params.protocolVersion);
  }
  return response;
}
