import {
  type ActionContext,
  cancelled,
  missingService,
  PolyverbError,
  type Runtime,
  type Services,
} from '@polyverb/contracts';
import { Redactor } from '@polyverb/lib-text';

const nothing = (): void => {};

/**
 * Does work with as much of a `ctx` as a run needs: a runtime and a signal, but no fields, services
 * or indicators. This package can then be installed and used without core.
 */
export async function withoutProgram<T>(
  options: { readonly signal?: AbortSignal; readonly runtime: Partial<Runtime> },
  work: (ctx: ActionContext) => Promise<T>,
): Promise<T> {
  const { signal } = options;
  const controller = new AbortController();
  const abort = (): void =>
    controller.abort(
      signal?.reason instanceof PolyverbError ? signal.reason : cancelled(signal?.reason),
    );
  if (signal?.aborted) abort();
  controller.signal.throwIfAborted();
  signal?.addEventListener('abort', abort);
  try {
    return await work(bareContext(options.runtime, controller.signal));
  } finally {
    signal?.removeEventListener('abort', abort);
  }
}

function bareContext(runtime: Partial<Runtime>, signal: AbortSignal): ActionContext {
  const command = {
    root: { name: 'routine' },
    fields: [],
    inputs: [],
    services: {},
    service(name: keyof Services): never {
      throw missingService(name);
    },
  };
  const spinner = { update: nothing, succeed: nothing, fail: nothing, stop: nothing };
  return {
    command,
    args: {},
    runtime: { argv: [], output: nothing, ...runtime },
    signal,
    surface: 'code',
    origin: 'code',
    remote: false,
    redactor: new Redactor(),
    out: { spinner: () => spinner },
  } as unknown as ActionContext;
}
