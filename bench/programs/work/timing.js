export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The median milliseconds of each job. They take turns, and the first round only warms up. */
export async function interleave(jobs, rounds) {
  const entries = Object.entries(jobs);
  const times = entries.map(() => []);
  for (let round = 0; round <= rounds; round++) {
    for (const offset of entries.keys()) {
      const index = (round + offset) % entries.length;
      const start = performance.now();
      await entries[index][1]();
      if (round > 0) times[index].push(performance.now() - start);
    }
  }
  return Object.fromEntries(entries.map(([name], index) => [name, median(times[index])]));
}

/** A job that does `work` so many times, one after the other. */
export const repeat = (count, work) => async () => {
  for (let done = 0; done < count; done++) await work();
};
