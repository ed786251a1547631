import { openAsBlob } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { createProgram, field } from 'polyverb';

async function* chunks(bytes) {
  for (let left = bytes; left > 0; left -= 50_000) yield new Uint8Array(50_000).fill(1);
}

await createProgram('loaded')
  .command('file', (c) =>
    c.action(async () => new File([await openAsBlob('large.bin')], 'large.bin')),
  )
  .command('response', (c) =>
    c
      .arguments({ bytes: field.integer() })
      .action(({ bytes }) => new Response(ReadableStream.from(chunks(bytes)))),
  )
  .command('work', (c) => c.action(() => setTimeout(20, 'done')))
  .serve({
    port: 0,
    maxConcurrent: Number(process.argv[2]),
    onListen({ url }) {
      process.on('message', () => process.send(process.resourceUsage().maxRSS * 1024));
      process.send(url);
    },
  });
