/** Steps run in process groups of their own, which no signal from the terminal reaches. */
const FATAL = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

const duties = new Set<() => void>();

function perform(): void {
  for (const duty of duties) duty();
}

/** Where the program has a listener of its own, the signal does not end it. */
function onSignal(signal: NodeJS.Signals): void {
  if (process.listenerCount(signal) > 1) return;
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
  if (duties.size === 0) listen('prependListener');
  duties.add(duty);
  return () => {
    if (duties.delete(duty) && duties.size === 0) listen('off');
  };
}
