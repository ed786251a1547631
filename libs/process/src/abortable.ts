/** Runs work under a signal that aborts when `parent` does, or when the work itself says so. */
export async function abortable<T>(
  parent: AbortSignal,
  work: (controller: AbortController) => Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  const follow = (): void => controller.abort(parent.reason);
  if (parent.aborted) follow();
  parent.addEventListener('abort', follow);
  try {
    return await work(controller);
  } finally {
    parent.removeEventListener('abort', follow);
  }
}
