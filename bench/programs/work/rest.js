import { post, start } from './clients.js';
import { interleave } from './timing.js';

const CALLS = 5000;
const jobs = {};
for (const name of ['polyverb', 'srvx', 'srvx-floor']) {
  const { url } = await start(name, 'rest');
  jobs[name] = () => post(url, CALLS);
}
console.log(JSON.stringify({ calls: CALLS, ...(await interleave(jobs, 21)) }));
process.exit();
