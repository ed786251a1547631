function parsed(text: string): unknown {
  try {
    return text.trim() === '' ? null : JSON.parse(text);
  } catch {
    return text;
  }
}

/**
 * A message, with a call's arguments as the protocol wants them. Clients also send `null` for none,
 * or a model's JSON text as it came, and the SDK would refuse both.
 */
export function withUsualArguments(message: unknown): unknown {
  const { method, params } = Object(message);
  const given = method === 'tools/call' ? params?.arguments : undefined;
  if (given !== null && typeof given !== 'string') return message;
  const input = (given === null ? given : parsed(given)) ?? {};
  return { ...Object(message), params: { ...params, arguments: input } };
}
