import { afterAll, expect, test } from 'vitest';
import { connect, overStdio } from '../../mcp/test/support.ts';
import { bin, openDesk } from '../../toolbox/test/desk.ts';

const PROGRAM = `
import { createProgram, field } from 'polyverb';
await createProgram('photos')
  .configure({ version: '1.0.0' })
  .command('copy', (c) => c.arguments({ photo: field.file() }).returns(field.file()).action(({ photo }) => photo))
  .cli();`;

const desk = openDesk({ cleanUp: afterAll, inCheckout: true });

test('a served tool takes a file and returns one, and reads no path', async () => {
  desk.write('photos', { 'package.json': '{ "type": "module" }', 'main.js': PROGRAM });
  await desk.ok('manifest main.js', { cwd: 'photos' });
  await desk.ok('add ../photos');
  const place = { cwd: desk.path('project'), env: desk.env };
  const client = await connect(overStdio([bin, 'mcp', 'stdio'], place));
  const copied = await client.call('photos_copy', { photo: { name: 'a.png', base64: 'AP8=' } });
  const named = await client.call('photos_copy', { photo: desk.path('photos/main.js') });
  await client.close();
  expect(copied.content).toEqual([{ type: 'image', data: 'AP8=', mimeType: 'image/png' }]);
  expect(named._meta['polyverb/error'].code).toBe('validation');
}, 60_000);
