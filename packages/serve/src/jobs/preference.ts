/**
 * What a request's `Prefer` says of jobs. With `respond-async; required` the caller would rather
 * have an error than a direct call.
 */
export function jobPreference({ headers }: Request): 'preferred' | 'required' | undefined {
  const preferences = headers.get('prefer')?.toLowerCase().split(',');
  const parts = preferences
    ?.map((one) => one.split(';').map((part) => part.trim()))
    .find(([name]) => name === 'respond-async');
  return parts && (parts.includes('required') ? 'required' : 'preferred');
}
