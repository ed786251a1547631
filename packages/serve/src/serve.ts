import type { AnyProgram } from '@polyverb/contracts';
import { listen, type NeedingContext } from '@polyverb/lib-http';
import { restHandler } from './handler.ts';
import type { ServeOptions } from './options.ts';

/** Serves a program's commands as a REST API. It resolves once the server has shut down. */
export function serve<Needs>(
  program: AnyProgram<Needs>,
  ...options: NeedingContext<ServeOptions, NoInfer<Needs>>
): Promise<void>;
export async function serve(program: AnyProgram, options: ServeOptions = {}): Promise<void> {
  const srvx = await import('srvx');
  // A root that cannot be built is reported with each request.
  const root = await program.find('').catch(() => undefined);
  return listen(
    srvx.serve,
    options,
    (guarding) => restHandler(program, guarding, srvx.FastResponse, root),
    root?.services.auth !== undefined,
  );
}
