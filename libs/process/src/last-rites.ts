/** None of these reaches a child that has a process group of its own. */
const FATAL = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

/** Marks our listener, and that of another copy of this module. */
const OURS = Symbol.for('polyverb.lastRites');

const duties = new Set<() => void>();

function perform(): void {
  for (const duty of duties) duty();
}

/** Where the program has a listener of its own, the signal does not end it. */
function onSignal(signal: NodeJS.Signals): void {
  if (process.listeners(signal).some((listener) => !(OURS in listener))) return;
  perform();
  listen('off');
  process.kill(process.pid, signal);
}

function listen(method: 'prependListener' | 'off'): void {
  const events: NodeJS.EventEmitter = process;
  events[method]('exit', perform);
  for (const signal of FATAL) events[method](signal, onSignal);
}

/** Has `duty` done if this process exits, or dies of a signal. Returns what calls that off. */
export function beforeDying(duty: () => void): () => void {
  Object.assign(onSignal, { [OURS]: true });
  if (duties.size === 0) listen('prependListener');
  duties.add(duty);
  return () => {
    if (duties.delete(duty) && duties.size === 0) listen('off');
  };
}
