import { createProgram as createBare, defineCommand } from '@polyverb/core';
import { createProgram, field } from 'polyverb';
import { describe, expect, test, vi } from 'vitest';

describe('builders', () => {
  test('are immutable', async () => {
    const base = createProgram('app').command('a', (c) => c.action(() => 'a'));
    const more = base.command('b', (c) => c.action(() => 'b'));
    expect(await more.run('b')).toBe('b');
    expect(await base.find('b')).toBeUndefined();
  });

  test('hasChild knows names and aliases, and builds nothing', async () => {
    const build = vi.fn((c) => c);
    const root = await createProgram('app').command(['add', 'a'], build).find('');
    expect(['add', 'a', 'help'].map((name) => root.hasChild(name))).toEqual([true, true, false]);
    expect(build).not.toHaveBeenCalled();
  });

  test('running one of 2,000 commands builds one, once', async () => {
    const built = [];
    let program = createProgram('app');
    for (let n = 0; n < 2000; n++) {
      program = program.command([`c${n}`, `alias${n}`], (c) => {
        built.push(n);
        return c.action(() => n);
      });
    }
    expect(await program.eval('c1234')).toMatchObject({ result: 1234 });
    expect(await program.eval('alias1234')).toMatchObject({ result: 1234 });
    expect(built).toEqual([1234]);
  });

  test('commands keep their order and merge, whatever calls stand between them', async () => {
    const says = (text) => (c) =>
      c.action(async (_args, _ctx, base) => [await base(), text].join(''));
    const program = createBare('app')
      .command('b', says('1'))
      .command(['a', 'x'], says('a'))
      .configure({ description: 'Between' })
      .command('b', says('2'))
      .command('c', says('c'))
      .command('b', says('3'));
    expect([await program.run('b'), await program.run('x')]).toEqual(['123', 'a']);
    expect((await program.find('')).children().map(({ name }) => name)).toEqual(['b', 'a', 'c']);
  });

  test('a callback that returns no builder is named', async () => {
    const { error } = await createProgram('app')
      .command('x', () => {})
      .eval('x');
    expect(error).toMatchObject({ code: 'definition', exitCode: 1 });
    expect(error.message).toContain('"x" must be a function that returns its builder');
  });

  test('a missing service names its package', async () => {
    const { error } = await createBare('app')
      .action(() => 1)
      .eval('');
    expect(error.message).toContain('@polyverb/parser');
    await expect(createBare('app').cli()).rejects.toThrow('@polyverb/node');
    expect(
      await createBare('app')
        .action(() => 1)
        .run(''),
    ).toBe(1);
  });
});

describe('the same name again', () => {
  const first = createProgram('app').command(['db', 'd'], (c) =>
    c
      .configure({ description: 'old', group: 'Data' })
      .arguments({ n: field.number().default(1) })
      .action(({ n }) => n)
      .command('up', (up) => up.action(() => 'up')),
  );

  test('merges configuration and subcommands, and passes the earlier action as base', async () => {
    const program = first.command('db', (c) =>
      c
        .configure({ description: 'new' })
        .action(async (_args, _ctx, base) => [await base(), await base({ n: 9 })])
        .command('down', (down) => down.action(() => 'down')),
    );
    expect((await program.find('d')).config).toEqual({ description: 'new', group: 'Data' });
    expect(await program.run('db', { n: 2 })).toEqual([2, 9]);
    expect([await program.run('db up'), await program.run('db down')]).toEqual(['up', 'down']);
  });

  test('replaces aliases only when it gives some', async () => {
    const program = first.command(['db', 'data'], (c) => c);
    expect(await program.find('d')).toBeUndefined();
    expect((await program.find('data')).path).toBe('db');
  });
});

describe('lazy', () => {
  test("is not imported by its parent's help, and once by running", async () => {
    const load = vi.fn(async () => ({ default: defineCommand((c) => c.action(() => 'ran')) }));
    const program = createProgram('app').lazy('big', { description: 'Heavy work' }, load);
    expect(await program.help()).toContain('Heavy work');
    expect(load).not.toHaveBeenCalled();
    expect(await Promise.all([program.run('big'), program.run('big')])).toEqual(['ran', 'ran']);
    expect(load).toHaveBeenCalledOnce();
  });

  test('a failed import is tried again', async () => {
    const load = vi.fn(async () => ({ default: (c) => c.action(() => 'ran') }));
    load.mockRejectedValueOnce(new Error('busy'));
    const program = createProgram('app').lazy('big', {}, load);
    await expect(program.run('big')).rejects.toThrow('busy');
    expect(await program.run('big')).toBe('ran');
  });

  test('a module with no default export is named', async () => {
    const program = createProgram('app').lazy('big', {}, async () => ({}));
    await expect(program.run('big')).rejects.toThrow('the default export of the module of "big"');
  });
});

describe('mount', () => {
  const inner = createProgram('inner')
    .globals({ region: field.string().default('eu') })
    .command('show', (c) => c.action((args, ctx) => ({ args, context: ctx.context })));

  test("gives the subtree its own globals, its parent's, and a mapped context", async () => {
    const program = createProgram('app')
      .globals({ loud: field.boolean() })
      .mount(['in', 'i'], inner, { context: ({ id }) => ({ tenant: id }) });
    expect(
      (await program.eval('--loud i show --region us', { context: { id: 7 } })).result,
    ).toEqual({
      args: { loud: true, region: 'us' },
      context: { tenant: 7 },
    });
  });

  test('brings no built-in that the parent dropped', async () => {
    const program = createProgram('app', { builtins: { help: false } }).mount('in', inner);
    expect(await program.eval('in show --help')).toMatchObject({ ok: false, exitCode: 2 });
    expect(await program.find('in help')).toBeUndefined();
  });
});

test('a default command runs when none is named', async () => {
  const program = createProgram('app')
    .configure({ defaultCommand: 'list' })
    .command('list', (c) => c.arguments({ all: field.boolean() }).action(({ all }) => all));
  expect(await program.eval('--all')).toMatchObject({ result: true });
  expect(await program.invoke('', { all: true })).toMatchObject({ result: true });
});

describe('check', () => {
  const text = field.string().optional();
  const list = field.array(field.string());
  const act = (c) => c.action(() => {});

  test('finds nothing in a sound program', async () => {
    const program = createProgram('app').command('a', (c) =>
      act(c).arguments({ format: text, h: text }),
    );
    expect(await program.check()).toEqual([]);
  });

  test('finds every mistake at once', async () => {
    const program = createProgram('app')
      .configure({ defaultCommand: 'nope' })
      .globals({ region: text })
      .command('flags', (c) =>
        act(c).arguments({ a1: text.meta({ flags: 'x' }), a2: text.meta({ flags: 'x' }) }),
      )
      .command('shadow', (c) => act(c).arguments({ region: text }))
      .command('two', (c) =>
        act(c).arguments({ xs: list, ys: list }, { positional: ['...xs', '...ys'] }),
      )
      .command(['typo', 'two'], (c) => act(c).arguments({ name: text }, { positional: ['nmae'] }))
      .command('closed', (c) =>
        c.configure({ expose: false }).command('open', (o) => act(o).configure({ expose: true })),
      )
      .command('broken', () => {
        throw new Error('oops');
      })
      .command('empty', (c) => c);
    expect((await program.check()).map(({ command, message }) => `${command}: ${message}`)).toEqual(
      [
        ': "two" names both the command "two" and "typo"',
        ': defaultCommand names "nope", which is no subcommand',
        'flags: -x is claimed by both "a1" and "a2"',
        'shadow: the field "region" shadows a global of that name',
        'two: only one positional can be variadic, but "xs" and "ys" are',
        'typo: positional names "nmae", which is no field: did you mean "name"?',
        'closed open: expose cannot open mcp, which a parent closed',
        'closed open: expose cannot open http, which a parent closed',
        'closed open: expose cannot open ai, which a parent closed',
        'broken: oops',
        'empty: it has neither an action nor subcommands',
      ],
    );
  });
});
