import assert from 'node:assert';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { exportJWK, generateKeyPair, SignJWT } from 'jose';
import { post, start, toolCaller } from './clients.js';
import { interleave, repeat } from './timing.js';

const { publicKey, privateKey } = await generateKeyPair('RS256');
const keys = JSON.stringify({ keys: [await exportJWK(publicKey)] });
const issuer = createServer((_, response) => response.end(keys)).listen(0, '127.0.0.1');
await once(issuer, 'listening');
process.env.BENCH_ISSUER = `http://127.0.0.1:${issuer.address().port}`;
const token = await new SignJWT({
  iss: process.env.BENCH_ISSUER,
  aud: 'bench',
  sub: 'ada',
  scope: 'greet',
})
  .setProtectedHeader({ alg: 'RS256' })
  .setExpirationTime('1h')
  .sign(privateKey);

const [surface] = process.argv.slice(2);
const calls = surface === 'rest' ? 5000 : 50;
const jobs = {};
for (const [name, bearer] of [['polyverb'], ['signed-in', token]]) {
  const { url } = await start(name, surface);
  if (bearer) assert.equal((await fetch(url)).status, 401);
  jobs[name] =
    surface === 'rest'
      ? () => post(url, calls, bearer)
      : repeat(calls, await toolCaller(url, bearer));
}
console.log(JSON.stringify({ calls, ...(await interleave(jobs, 21)) }));
process.exit();
