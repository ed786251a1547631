import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { connect, overStdio, texts } from '../../mcp/test/support.ts';
import { bin, openDesk } from '../../toolbox/test/desk.ts';

const PROGRAM = `
import { appendFileSync } from 'node:fs';
import { createProgram, field } from 'polyverb';
await createProgram('db')
  .command('drop', (c) => c.configure({ confirm: 'Drop it?' }).action(() => 'Dropped'))
  .command('empty', (c) => c
    .arguments({ table: field.string() })
    .configure({ confirm: ({ table }) => table !== 'tmp' && 'Empty ' + table + '?' })
    .returns(field.string())
    .action(({ table }) => (appendFileSync('emptied', table + ';'), 'Emptied')))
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

test('a client with forms is asked the question of an installed program', async () => {
  const desk = openDesk({ cleanUp: onTestFinished, inCheckout: true });
  desk.write('db', { 'package.json': '{ "type": "module" }', 'main.js': PROGRAM });
  await desk.ok('manifest main.js', { cwd: 'db' });
  await desk.ok('add ../db');

  const asked = [];
  const answer = ({ message }) => {
    asked.push(message);
    return { action: 'accept', content: { yes: message === 'Empty logs?' } };
  };
  const place = { cwd: desk.path('project'), env: desk.env };
  const client = await connect(overStdio([bin, 'mcp', 'stdio'], place), { answer });
  onTestFinished(() => client.close());
  expect((await client.call('db_empty', { table: 'users', yes: true })).isError).toBe(true);
  for (const table of ['logs', 'tmp']) await client.call('db_empty', { table });
  expect(asked).toEqual(['Empty users?', 'Empty logs?']);
  expect(readFileSync(desk.path('project/emptied'), 'utf8')).toBe('logs;tmp;');
});
