/** One listener serves them all, since Node warns of more than ten. */
const duties = new Set<() => unknown>();

function perform(): void {
  for (const duty of duties) duty();
}

/** Has `duty` done when this process runs out of work. Returns what calls that off. */
export function atEnd(duty: () => unknown): () => void {
  if (duties.size === 0) process.on('beforeExit', perform);
  duties.add(duty);
  return () => {
    if (duties.delete(duty) && duties.size === 0) process.off('beforeExit', perform);
  };
}
