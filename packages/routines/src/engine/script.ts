import { readFile } from 'node:fs/promises';
import { decodeText, fileError } from '@polyverb/lib-files';
import type { Streams } from '@polyverb/lib-process';
import type { Script } from '../definition/routine.ts';
import { shellWord } from '../process/scratch.ts';
import { runStepProcess } from '../process/step-process.ts';
import { textOf } from '../templates/values.ts';
import { capturing } from './capture.ts';
import { exitOutput, type Output } from './outcome.ts';
import { noteHeldOpen } from './progress.ts';
import type { Session } from './session.ts';
import { outermost, type Task } from './surroundings.ts';

/** What a routine is run with. */
export interface Call {
  readonly vars: Readonly<Record<string, unknown>>;
  /** For a bash routine. */
  readonly args?: readonly string[];
  /** Whether it is the run itself, and not a step, so that a script may have the streams. */
  readonly outermost?: boolean;
}

/** The variables that tell a script about itself and its vars. */
export function scriptVariables(
  { name, location }: Script,
  { vars }: Call,
): Record<string, string> {
  const entries: (readonly [string, string])[] = [
    ['ROUTINE_NAME', name],
    ['ROUTINE_PATH', location.path],
    ...Object.entries(vars).map(
      ([key, value]) => [`VAR_${key.replace(/\W/g, '_').toUpperCase()}`, textOf(value)] as const,
    ),
  ];
  return Object.fromEntries(
    ['POLYVERB', 'CLI4AI'].flatMap((prefix) => entries.map(([k, v]) => [`${prefix}_${k}`, v])),
  );
}

/** The path of a copy that bash can read, for a script that has a BOM, CRLF or UTF-16, or has changed. */
async function cleanCopy(
  { location: { path }, bytes: kept }: Script,
  { scratch }: Session,
): Promise<string | undefined> {
  const present = await readFile(path).catch((cause) => {
    if (kept) return undefined;
    throw fileError(path, undefined, `it cannot be read (${cause.code})`, { cause });
  });
  const bytes = kept ? Buffer.from(kept) : (present as Buffer);
  // Byte by byte, since bash takes a script in any other encoding too.
  const text = bytes.toString('latin1');
  if (/^(\xff\xfe|\xfe\xff|.?\0)/s.test(text)) return scratch.save(decodeText(bytes, path));
  if (!/^(\xef\xbb\xbf|[^\n]*\r)|\r\n/.test(text)) {
    return present?.equals(bytes) ? undefined : scratch.save(bytes);
  }
  const lineEnd = text.includes('\n') ? /\r+\n/g : /\r/g;
  const plain = text.replace(/^(\xef\xbb\xbf)+/, '').replace(lineEnd, '\n');
  return scratch.save(Buffer.from(plain, 'latin1'));
}

function stdinOf({ ctx }: Session): Streams['stdin'] {
  const { stdin } = ctx.runtime;
  return stdin !== undefined && stdin === ctx.command.services.host?.runtime().stdin ? 0 : stdin;
}

/** Whether a script that is the run itself gets the terminal, in place of a summary. */
export function lendsTerminal(session: Session): boolean {
  return session.hasTerminal('output') && (session.ctx.runtime.format ?? 'text') === 'text';
}

/** Runs a `.routine.sh`. */
export async function runScript(
  script: Script,
  call: Call,
  task: Omit<Task, 'lookup'>,
): Promise<Output> {
  const { session, signal, label, cwd, env } = task;
  const { path } = script.location;
  const copy = await cleanCopy(script, session);
  // A copy runs under the original's name, so that it finds the files beside that.
  // Bash lets BASH_SOURCE be assigned only if it came from the environment.
  const rename = 'export -n BASH_SOURCE; BASH_SOURCE=("$0")';
  const start = copy ? ['-c', `${rename}; eval "$(<${shellWord(copy)})"`] : [];
  const variables = { ...scriptVariables(script, call), ...(copy && { BASH_SOURCE: path }) };
  const child = {
    file: 'bash',
    args: [...start, path, ...(call.args ?? [])],
    env: session.environment({ ...env, ...variables }),
    cwd,
  };
  const stdin = call.outermost ? stdinOf(session) : undefined;
  if (call.outermost && lendsTerminal(session)) {
    return exitOutput(await runStepProcess(child, { stdin, stdout: 1, stderr: 2 }, task));
  }
  await session.maskToolsOf(await readFile(copy ?? path, 'latin1'), signal);
  const onHeldOpen = (): void =>
    noteHeldOpen(
      session,
      label,
      'Send the output of that process elsewhere, as with >/dev/null 2>&1.',
    );
  return capturing(session, signal, async ({ stdout, stderr }, own) =>
    exitOutput(
      await runStepProcess(child, { stdin, stdout, stderr, onHeldOpen }, { ...task, signal: own }),
    ),
  );
}

/** Has bash read a script without running it, and throws what bash objects to. */
export async function checkScript(script: Script, session: Session): Promise<void> {
  const { path } = script.location;
  const file = (await cleanCopy(script, session)) ?? path;
  const { cwd, env } = session.ctx.runtime;
  let report = '';
  const note = (text: string): void => {
    report += text;
  };
  const args = ['-O', 'extglob', '-n', file];
  const child = { file: 'bash', args, cwd, env };
  const streams = { stdout: note, stderr: note };
  const { grace } = outermost(session);
  if ((await runStepProcess(child, streams, { session, signal: session.ctx.signal, grace })) === 0)
    return;
  const message = report.replaceAll(`${file}: `, '').trim();
  throw fileError(path, undefined, message, { code: 'invalid_routine' });
}
