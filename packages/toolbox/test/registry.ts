import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { Header } from 'tar';
import { onTestFinished } from 'vitest';

/** A tarball of these entries, each a text or `{ type, linkpath }`. */
export function tarball(entries, prefix = 'package/') {
  const blocks = Object.entries(entries).flatMap(([name, entry]) => {
    const body = Buffer.from(typeof entry === 'string' ? entry : '');
    const about = typeof entry === 'string' ? { type: 'File' } : entry;
    const header = new Header({ path: prefix + name, mode: 0o644, size: body.length, ...about });
    header.encode();
    return [header.block, body, Buffer.alloc(-body.length & 511)];
  });
  return gzipSync(Buffer.concat([...blocks, Buffer.alloc(1024)]));
}

const digest = (bytes) => `sha512-${createHash('sha512').update(bytes).digest('base64')}`;

/** An npm registry on loopback. The version that was published last is the latest. */
export async function openRegistry() {
  const documents = new Map();
  const requests = [];
  const server = createServer((request, response) => {
    const name = decodeURIComponent(request.url.slice(1));
    const found = documents.get(name);
    requests.push(name);
    response.writeHead(found ? 200 : 404, { 'cache-control': 'no-store' });
    response.end(Buffer.isBuffer(found) ? found : JSON.stringify(found ?? { error: 'Not found' }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close());
  const url = `http://127.0.0.1:${server.address().port}/`;

  function publish(settings, files = {}) {
    const { name, version } = settings;
    const bytes = tarball({ 'package.json': JSON.stringify(settings), ...files });
    const file = `${name}/-/${name.split('/').at(-1)}-${version}.tgz`;
    const release = { ...settings, dist: { tarball: url + file, integrity: digest(bytes) } };
    const versions = { ...documents.get(name)?.versions, [version]: release };
    documents.set(file, bytes).set(name, { name, versions, 'dist-tags': { latest: version } });
    return url + file;
  }
  const integrityOf = (address) => digest(documents.get(address.slice(url.length)));
  return { url, requests, publish, integrityOf };
}
