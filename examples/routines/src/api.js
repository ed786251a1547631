// An API for the fetch routine. It wants API_TOKEN, and is busy the first time it is asked for a report.
import { createServer } from 'node:http';

const reports = { north: { sales: 12 }, south: { sales: 7 }, west: { sales: 31 } };
const asked = new Set();

function answer({ url, headers }) {
  if (headers.authorization !== `Bearer ${process.env.API_TOKEN}`) return [401, 'who are you?'];
  if (url === '/reports') return [200, Object.keys(reports)];
  const name = url.replace('/reports/', '');
  if (!Object.hasOwn(reports, name)) return [404, 'no such report'];
  const first = !asked.has(name);
  asked.add(name);
  return first ? [503, 'try again'] : [200, reports[name]];
}

const server = createServer((request, response) => {
  const [status, body] = answer(request);
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
});
server.listen(Number(process.env.PORT ?? 0), '127.0.0.1', () => {
  console.error(`Listening on http://127.0.0.1:${server.address().port}`);
});
