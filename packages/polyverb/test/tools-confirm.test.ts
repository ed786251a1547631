import { expect, onTestFinished, test } from 'vitest';
import { connect, overStdio, texts } from '../../mcp/test/support.ts';
import { bin, openDesk } from '../../toolbox/test/desk.ts';

const PROGRAM = `
import { createProgram } from 'polyverb';
await createProgram('db')
  .command('drop', (c) => c.configure({ confirm: 'Drop it?' }).action(() => 'Dropped'))
  .cli();`;

test('an installed program keeps its confirm when it is served, and its list can be queried', async () => {
  const desk = openDesk({ cleanUp: onTestFinished, inCheckout: true });
  desk.write('db', { 'package.json': '{ "type": "module" }', 'main.js': PROGRAM });
  await desk.ok('manifest main.js', { cwd: 'db' });
  await desk.ok('add ../db');
  expect(await desk.ok('list --jq .[].name')).toBe('db');

  const client = await connect(
    overStdio([bin, 'mcp', 'stdio'], { cwd: desk.path('project'), env: desk.env }),
  );
  try {
    expect(texts(await client.call('db_drop', {}))[0]).toMatch(/Drop it\?\n.*yes: true/);
    expect(texts(await client.call('db_drop', { yes: true }))).toEqual(['Dropped']);
  } finally {
    await client.close();
  }
});
