import assert from 'node:assert';
import { once } from 'node:events';
import { Agent, get } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import { start } from './clients.js';

const LIMIT = 20;
const { url, heap: peak } = await start('loaded', String(LIMIT));
const agent = new Agent({ keepAlive: true });
const counts = { 200: 0, 503: 0 };
let running = true;

/** Asks again at once, whatever `Retry-After` says. A request that is dropped ends the run. */
async function keepAsking() {
  while (running) {
    const [response] = await once(get(new URL('work', url), { agent }), 'response');
    const { statusCode, headers } = response;
    assert(
      statusCode === 200 || (statusCode === 503 && headers['retry-after']),
      `got ${statusCode}`,
    );
    await once(response.resume(), 'end');
    counts[statusCode]++;
  }
}

const callers = Array.from({ length: 10 * LIMIT }, keepAsking);
const samples = [];
for (let seconds = 10; seconds <= 30; seconds += 10) {
  await setTimeout(10_000);
  samples.push({ seconds, served: counts[200], refused: counts[503], peak: await peak() });
}
running = false;
await Promise.all(callers);
console.log(JSON.stringify(samples));
process.exit();
