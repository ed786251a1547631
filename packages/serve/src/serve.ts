import type { AnyProgram } from '@polyverb/contracts';
import { listen, type NeedingContext, ServerJobs, serverLog } from '@polyverb/lib-http';
import { routesOn } from './builtin-routes.ts';
import { restHandler } from './handler.ts';
import type { ServeOptions } from './options.ts';

function announce(url: string, options: ServeOptions): void {
  const docs = routesOn(options.builtins).includes('docs') ? `Docs at ${url}/_docs\n` : '';
  serverLog(options)(`Listening on ${url}\n${docs}`);
}

/** Serves a program's commands as a REST API. It resolves once the server has shut down. */
export function serve<Needs>(
  program: AnyProgram<Needs>,
  ...options: NeedingContext<ServeOptions, NoInfer<Needs>>
): Promise<void>;
export async function serve(program: AnyProgram, options: ServeOptions = {}): Promise<void> {
  const srvx = await import('srvx');
  // A root that cannot be built is reported with each request.
  const root = await program.find('').catch(() => undefined);
  const store = new ServerJobs(program, options, false);
  return listen(
    srvx.serve,
    { ...options, onListen: options.onListen ?? ((server) => announce(server.url, options)) },
    (guarding) => restHandler(program, guarding, srvx.FastResponse, { known: root, store }),
    root?.services.auth !== undefined,
  ).finally(() => store.close(options.shutdownTimeout));
}
