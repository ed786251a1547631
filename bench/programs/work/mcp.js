import { start, toolCaller } from './clients.js';
import { interleave, repeat } from './timing.js';

const [transport] = process.argv.slice(2);
const calls = transport === 'stdio' ? 500 : 50;
const jobs = {};
for (const name of ['polyverb', 'sdk', ...(transport === 'stdio' ? ['sdk-floor'] : [])]) {
  const server = transport === 'stdio' ? name : (await start(name, 'http')).url;
  jobs[name] = repeat(calls, await toolCaller(server));
}
console.log(JSON.stringify({ calls, ...(await interleave(jobs, 41)) }));
process.exit();
