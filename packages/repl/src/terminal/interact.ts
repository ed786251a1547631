import { setImmediate as turn } from 'node:timers/promises';
import type { Outcome, PolyverbError } from '@polyverb/contracts';
import { KeyQueue } from '@polyverb/lib-line';
import { printable } from '@polyverb/lib-text';
import { commandsIn } from '../session/continuation.ts';
import type { Session } from '../session/session.ts';
import { readLine } from './read-line.ts';

const HINT = 'Tab completes, .help lists, Ctrl+D quits';

function greet({ root, options, runtime, style }: Session): void {
  const { title = root.name, version = '' } = root.config;
  const name = `${style(printable(title), 'bold')} ${printable(version)}`.trimEnd();
  const { greeting = name, hint = HINT } = options;
  if (greeting) runtime.output(`${greeting}\n`);
  if (hint) runtime.output(`${style(hint, 'dim')}\n`);
}

/** Runs a line so that Ctrl+C ends only it. A second one stops waiting for it. */
async function runAlone(session: Session, line: string): Promise<Outcome | undefined> {
  const host = session.root.service('host');
  const own = new AbortController();
  const signal = AbortSignal.any([own.signal, session.options.signal ?? own.signal]);
  const releases: (() => void)[] = [];
  try {
    return await new Promise((resolve, reject) => {
      const stop = (error: PolyverbError): void => {
        if (own.signal.aborted) resolve({ ok: false, error, exitCode: error.exitCode });
        own.abort(error);
      };
      releases.push(host.divert('interrupt', stop), host.divert('idle', stop));
      session.run(line, { signal, stdin: session.runtime.stdin }).then(resolve, reject);
    });
  } finally {
    // A child can die of Ctrl+C before this process hears of it. Two turns span one poll.
    await turn();
    await turn();
    for (const release of releases) release();
  }
}

/** Reads lines from the person at the terminal, who has it back while each one runs. */
export async function* interact(session: Session): AsyncGenerator<Outcome, void> {
  const terminal = await session.root.service('terminal').open();
  // It outlives each line, so that nothing is lost of what was typed ahead.
  const keys = new KeyQueue();
  greet(session);
  await session.history.start(session.options.historyFile);
  while (!session.over) {
    const text = await terminal.hold((held) => readLine(session, keys, held), {
      stream: 'stdout',
      yields: true,
    });
    if (text === undefined) return;
    for (const line of commandsIn(text, session.root.service('parser'))) {
      const outcome = await runAlone(session, line);
      if (outcome) yield outcome;
      if (session.over || (outcome?.ok === false && outcome.error.code === 'cancelled')) break;
    }
  }
}
