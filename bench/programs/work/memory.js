import { post, start, toolCaller } from './clients.js';
import { repeat } from './timing.js';

const [surface] = process.argv.slice(2);
const { url, heap } = await start('polyverb', surface);
const call = surface === 'http' && (await toolCaller(url));
const inFours = (count) => Promise.all(Array.from({ length: 4 }, repeat(count / 4, call)));

const heaps = [];
for (const count of [10_000, 40_000, 50_000]) {
  await (call ? inFours(count) : post(url, count));
  heaps.push(await heap());
}
console.log(JSON.stringify(heaps));
process.exit();
