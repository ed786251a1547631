import { serveStdio } from '@modelcontextprotocol/server/stdio';
import { type AnyProgram, definitionError } from '@polyverb/contracts';
import { aborted, underProcessSignals } from '@polyverb/lib-http';
import type { McpOptions } from '../options.ts';
import { openService } from '../service.ts';
import { reserveStdout } from './stdout.ts';
import { LineTransport } from './transport.ts';

/** The milliseconds that running calls get once the input has ended. Clients soon send a signal. */
const LAST_ANSWERS = 1000;

function within(milliseconds: number, work: Promise<void>): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, milliseconds);
    work.then(() => clearTimeout(timer)).then(resolve);
  });
}

/** Serves one client over stdin and stdout, until its input ends or the signal aborts. */
export async function serve(program: AnyProgram, options: McpOptions): Promise<void> {
  const { signal, context, shutdownTimeout = 10_000 } = options;
  if (!signal) return underProcessSignals((own) => serve(program, { ...options, signal: own }));
  if (typeof context === 'function') {
    throw definitionError(
      'on stdio there is no request to make a context from: give the context itself',
    );
  }
  // Before the tools are worked out, since a lazy command's module may print as it loads.
  const stdout = reserveStdout();
  try {
    const service = await openService(program, options);
    const transport = new LineTransport(stdout.write, options);
    const connection = serveStdio(() => service.server(context), { transport });
    await Promise.race([transport.ended, aborted(signal)]);
    const grace = signal.aborted ? shutdownTimeout : LAST_ANSWERS;
    await within(grace, transport.answered());
    await connection.close();
    await service.close(grace);
  } finally {
    stdout.release();
  }
}
