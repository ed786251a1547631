const quantile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length * share)];

export const median = (values) => quantile(values, 0.5);

/** A busy machine only ever adds time, so for short jobs the quick runs are the steadiest figure. */
export const lowerDecile = (values) => quantile(values, 0.1);

/** A new order for each round, so that no job always follows the same one. */
function shuffled(items) {
  const keyed = items.map((item) => [Math.random(), item]);
  return keyed.sort(([a], [b]) => a - b).map(([, item]) => item);
}

/** The milliseconds of each job. They take turns, and the first round only warms up. */
export async function interleave(jobs, rounds, summarize = median) {
  const entries = Object.entries(jobs).map(([name, job]) => ({ name, job, times: [] }));
  for (let round = 0; round <= rounds; round++) {
    for (const { job, times } of shuffled(entries)) {
      const start = performance.now();
      await job();
      if (round > 0) times.push(performance.now() - start);
    }
  }
  return Object.fromEntries(entries.map(({ name, times }) => [name, summarize(times)]));
}

/** A job that does `work` so many times, one after the other. */
export const repeat = (count, work) => async () => {
  for (let done = 0; done < count; done++) await work();
};
