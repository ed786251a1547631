// These go by the tag. Naming `Response` makes Node load its HTTP client, and frameworks bring their own.
const tagOf = (value: unknown): unknown =>
  (value as { [Symbol.toStringTag]?: unknown } | undefined)?.[Symbol.toStringTag];

/** Whether a value is a `Blob` or a `File`. */
export function isBlob(value: unknown): value is Blob {
  const tag = tagOf(value);
  return tag === 'File' || tag === 'Blob';
}

/** Whether a value is a `Response`. */
export function isResponse(value: unknown): value is Response {
  return tagOf(value) === 'Response';
}

/** Past this depth a value probably contains itself, which writing it will report. */
const DEEPEST = 64;

/** Whether a value is a file or a response, or has one in its lists and objects. */
export function hasFiles(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null) return false;
  if (Symbol.toStringTag in value) return isBlob(value) || isResponse(value);
  if ('toJSON' in value) return false;
  if (depth > DEEPEST) return true;
  for (const inner of Array.isArray(value) ? value : Object.values(value)) {
    if (hasFiles(inner, depth + 1)) return true;
  }
  return false;
}
