import assert from 'node:assert';
import { rmSync, truncateSync, writeFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { start } from './clients.js';

const BYTES = 500e6;
const [kind] = process.argv.slice(2);
writeFileSync('large.bin', '');
truncateSync('large.bin', BYTES);

const { url, heap: peak } = await start('loaded', '1');
const peaks = [await peak()];
const response = await fetch(new URL(kind === 'file' ? 'file' : `response?bytes=${BYTES}`, url));
// A server that does not wait for its reader would fill its memory now.
await setTimeout(2000);
const marks = [100e6, 250e6, BYTES];
let received = 0;
for await (const chunk of response.body) {
  received += chunk.length;
  if (received >= marks[peaks.length - 1]) peaks.push(await peak());
}
assert.equal(received, BYTES);
rmSync('large.bin');
console.log(JSON.stringify(peaks));
process.exit();
