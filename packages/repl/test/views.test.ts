import { runCommand } from 'polyverb/testkit';
import { describe, expect, test } from 'vitest';
import { keys } from '../../../tests/support/terminal.ts';
import { run } from '../../../tests/support/workspace.ts';
import { program } from './fixtures/app.js';
import { app, openRepl, start } from './session.ts';

const COUNTED = 'step 1\nstep 2\nstep 3\ncount 3';

test('the hook says where it belongs', async () => {
  const script = "(await import('polyverb/repl')).useInvocation()";
  const { stderr } = await run(process.execPath, ['--input-type=module', '--eval', script]);
  expect(stderr).toContain('useInvocation() works only in a view that an action returned');
});

describe('without a terminal', () => {
  test.each([
    ['still', 'app view on cli'],
    ['counting', COUNTED],
    ['picking', 'pressed nothing'],
  ])('runCommand captures the last frame of a %s view', async (name, frame) => {
    expect(await runCommand(program, ['view', name])).toMatchObject({
      exitCode: 0,
      stdout: `${frame}\n`,
      stderr: '',
    });
  });

  test.each([
    ['fading', 'count 3'],
    ['suspended', 'loaded'],
  ])('a %s view that never exits ends when the process has no more to do', async (name, frame) => {
    const ran = await run(process.execPath, [app, 'view', name], { env: {} });
    expect(ran).toEqual({ code: 0, stdout: `${frame}\n`, stderr: '' });
  });

  test("a component that throws is the command's error", async () => {
    expect(await runCommand(program, 'view broken')).toMatchObject({
      exitCode: 1,
      stdout: '',
      stderr: 'error: cannot draw\n',
    });
  });

  test.each(['older', 'twin'])('a view of another React (%s) is told so', async (name) => {
    const { stderr } = await run(process.execPath, [app, 'view', name], { env: {} });
    expect(stderr).toContain('error: the view uses another copy of React');
  });

  test('an abort ends a view', async () => {
    const outcome = await program.eval('view endless', { signal: AbortSignal.timeout(200) });
    expect(outcome.error.code).toBe('cancelled');
  });

  test('remote callers get plain text, each their own', async () => {
    const script = `
      const { program } = await import(${JSON.stringify(app)});
      const call = (surface) => program.invoke('view', { name: 'still' }, { surface });
      const outcomes = await Promise.all(['mcp', 'http'].map(call));
      const { view } = await program.tools();
      const many = Array.from({ length: 12 }, () => view.execute({ name: 'counting' }, {}));
      const counted = new Set(await Promise.all(many));
      console.log(JSON.stringify([...outcomes.map(({ result }) => result), ...counted]));`;
    const args = ['--input-type=module', '--eval', script];
    const { stdout, stderr } = await run(process.execPath, args, { env: { FORCE_COLOR: '1' } });
    expect(stderr).toBe('');
    expect(JSON.parse(stdout)).toEqual(['app view on mcp', 'app view on http', COUNTED]);
  });
});

describe('at a terminal', () => {
  test('a view is live, and what it passes to exit is the result', async () => {
    const view = start(process.execPath, [app, 'view', 'picking']);
    await view.shows('pressed nothing');
    view.type('x');
    await view.waitFor(/^pressed x$/);
    view.type(keys.enter);
    expect(await view.exited()).toBe(0);
    expect(view.screen()).toBe('pressed x\npicked: x');
    expect(view.cursorVisible()).toBe(true);
  });

  test('a view sees the real window, places the cursor, and writes above itself', async () => {
    const view = start(process.execPath, [app, 'view', 'measuring'], { columns: 40 });
    await view.shows('40x24 true');
    expect(view.cursorVisible()).toBe(true);
    view.type('w');
    await view.waitFor('written');
    view.type('d');
    await view.waitFor('direct');
    view.resize(20);
    await view.shows('20x24 true');
    expect(view.scrollback()).toBe(`written\ndirect\n${'='.repeat(20)}\n20x24 true`);
  });

  test('Ctrl+C cancels a view that reads keys', async () => {
    const view = start(process.execPath, [app, 'view', 'picking']);
    await view.shows('pressed nothing');
    view.type('x');
    await view.shows('pressed x');
    view.type(keys.ctrlC);
    expect(await view.exited()).toBe(130);
    expect(view.cursorVisible()).toBe(true);
  });

  test('the REPL gets the terminal back from every kind of view', async () => {
    const repl = await openRepl();
    await repl.enter('view still', 'app> view still\napp view on repl');
    await repl.enter('view counting', `app> view counting\n${COUNTED}`);
    await repl.enter('view fading', 'app> view fading\ncount 3');
    await repl.enter('view broken', 'error: cannot draw');
    for (const [name, frame] of [
      ['endless', 'for ever'],
      ['picking', 'pressed nothing'],
    ]) {
      repl.type(`view ${name}`, keys.enter);
      await repl.shows(frame);
      repl.type(keys.ctrlC);
      await repl.shows('\napp>');
    }
    repl.type('login', keys.enter);
    await repl.waitFor('◆  token');
    await repl.enter('abc', '3 characters');
  });
});
