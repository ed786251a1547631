import { ActionError, createProgram } from 'polyverb';
import { describe, expect, test, vi } from 'vitest';
import * as z from 'zod';
import { converse, versions } from './mock-model.ts';

function notebook() {
  const notes = [];
  const log = vi.fn();
  const program = createProgram('notes')
    .runtime({ error: log })
    .command('note', (group) =>
      group
        .command('add', (c) =>
          c
            .configure({ description: 'Add a note', mutation: true })
            .arguments(
              z.object({
                text: z.string(),
                due: z.date().optional(),
                tags: z.array(z.string()).optional(),
                key: z.string().optional().meta({ secret: true }),
              }),
            )
            .action((args) => notes.push(args)),
        )
        .command('list', (c) => c.action(() => notes)),
    )
    .command('crash', (c) => c.action(() => Promise.reject(new Error('password=hunter2'))))
    .command('refuse', (c) =>
      c.action(() =>
        Promise.reject(
          new ActionError('not now', {
            code: 'busy',
            suggestions: ['Try later.'],
            details: { in: 5n },
          }),
        ),
      ),
    )
    .command('closed', (c) => c.configure({ expose: { ai: false } }).action(() => 1))
    .command('broken', () => {});
  return { program, notes, log };
}

describe.each(Object.keys(versions))('AI SDK %s', (version) => {
  test('a model calls tools over several steps, in the ways that models do', async () => {
    const tools = await notebook().program.tools({ needsApproval: false });
    const { result, told, offered } = await converse(version, tools, [
      ['note_add', { txet: 'typo' }],
      ['note_add', { text: 'a', due: '2026-01-02T03:04:05Z', tags: '["x"]' }],
      ['note_add', { text: 'b', due: null }],
      ['note_list', ''],
    ]);
    expect(result.text).toBe('done');
    expect(told[0]).toEqual({
      type: 'error-text',
      value: expect.stringContaining('Did you mean "text"?'),
    });
    expect(told[3].value).toEqual([
      { text: 'a', due: '2026-01-02T03:04:05.000Z', tags: ['x'] },
      { text: 'b' },
    ]);
    expect(offered.map(({ name }) => name)).toEqual(['note_add', 'note_list', 'crash', 'refuse']);
    expect(offered[0].description).toBe('Add a note');
    expect(Object.keys(offered[0].inputSchema.properties)).toEqual(['text', 'due', 'tags']);
  });

  test('a model hears of a foreseen failure, and only the id of another', async () => {
    const { program, log } = notebook();
    const { told } = await converse(version, await program.tools(), [
      ['refuse', {}],
      ['crash', {}],
    ]);
    expect(told[0].value).toContain('Error (busy): not now\nTry later.\nDetails: {"in":"5"}');
    const [id] = /[\da-f-]{36}/.exec(told[1].value);
    expect(told[1].value).not.toContain('hunter2');
    expect(log.mock.calls.flat()).toEqual([
      expect.stringContaining('"notes broken" is left out'),
      expect.stringMatching(`${id}.*hunter2`),
    ]);
  });

  test(version === '5' ? 'a mutation runs unasked' : 'a mutation waits for approval', async () => {
    const { program, notes } = notebook();
    await converse(version, await program.tools(), [['note_add', { text: 'a' }]]);
    await converse(version, { notes: await program.tool() }, [
      ['notes', { command: 'note add', args: { text: 'b' } }],
    ]);
    expect(notes).toHaveLength(version === '5' ? 2 : 0);
  });

  test('one tool serves the whole program', async () => {
    const tools = { notes: await notebook().program.tool({ needsApproval: false }) };
    const { told, offered } = await converse(version, tools, [
      ['notes', { command: 'note add', args: '{"text":"a"}' }],
      ['notes', { command: 'note list' }],
      ['notes', { command: 'closed' }],
      ['notes', { command: 'note add', text: 'a' }],
    ]);
    expect(told.map(({ value }) => value)).toEqual([
      1,
      [{ text: 'a' }],
      expect.stringContaining('unknown command "closed"'),
      expect.stringContaining('inside "args"'),
    ]);
    expect(offered[0].description).toContain('## note add\nAdd a note');
  });

  test('the abort signal is passed on', async () => {
    const controller = new AbortController();
    const seen = [];
    const program = createProgram('app').action((_, { signal }) => {
      controller.abort();
      seen.push(signal.aborted);
    });
    await converse(version, await program.tools(), [['app', {}]], {
      abortSignal: controller.signal,
    }).catch(() => {});
    expect(seen).toEqual([true]);
  });
});

test('needsApproval may decide by the arguments', async () => {
  const tools = await notebook().program.tools({
    needsApproval: (command, args) => command.path === 'note add' && args.text === 'x',
  });
  expect(
    await Promise.all([{ text: 'x' }, { text: 'y' }].map(tools.note_add.needsApproval)),
  ).toEqual([true, false]);
});

test('names in other scripts stay apart, and accents are dropped', async () => {
  const act = (c) => c.action(() => {});
  const program = createProgram('app')
    .command('créer', act)
    .command('查询', act)
    .command('添加', act);
  expect(Object.keys(await program.tools())).toEqual(['creer', '___999ddda6', '___7426344e']);
});

test('names fit what model APIs accept, and a clash is an error', async () => {
  const act = (c) => c.action(() => {});
  const program = createProgram('app')
    .command('db:seed', act)
    .command(`${'x'.repeat(70)}1`, act)
    .command(`${'x'.repeat(70)}2`, act);
  const names = Object.keys(await program.tools());
  expect(names).toEqual([
    'db_seed',
    expect.stringMatching(/^\w{64}$/),
    expect.stringMatching(/^\w{64}$/),
  ]);
  await expect(program.command('db_seed', act).tools()).rejects.toThrow(
    'would both be the tool "db_seed"',
  );
});
