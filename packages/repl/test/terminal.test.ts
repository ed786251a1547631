import { expect, test } from 'vitest';
import { olderNode } from '../../../tests/support/older-node.ts';
import { keys } from '../../../tests/support/terminal.ts';
import { app, openRepl, start } from './session.ts';

const { enter, ctrlC, ctrlD } = keys;

test('it greets, goes on after errors, and lets no option survive its line', async () => {
  const repl = await openRepl();
  expect(repl.screen()).toBe('app 2.0.0\nTab completes, .help lists, Ctrl+D quits\napp>');
  await repl.enter('fail', 'error: it broke');
  await repl.enter('echo a --loud --json', '"[A]"');
  await repl.enter('echo a', 'app> echo a\n[a]');
  await repl.enter('half', 'no line break');
  await repl.enter('stuck', 'neither resolved nor rejected.');
  repl.type('.clear', enter);
  await repl.waitFor(/^app>$/);
  repl.type('.quit', enter);
  expect(await repl.exited()).toBe(0);
});

test('--repl starts in a scope, and the prompt follows it', async () => {
  const repl = await openRepl({ args: ['--repl', 'db', 'migrate'], prompt: 'app/db/migrate>' });
  await repl.enter('up', 'went up', 'app/db/migrate>');
  await repl.enter('.', 'all migrated', 'app/db/migrate>');
  await repl.enter('..', 'app/db/migrate> ..', 'app/db>');
  await repl.enter('.scope ..', 'app/db> .scope ..');
});

test('Ctrl+C cancels a command, clears a line, tells how to leave, and leaves', async () => {
  const repl = await openRepl();
  repl.type('wait', enter);
  await repl.shows('waiting');
  repl.type(ctrlC);
  await repl.shows('cleaned up\napp>');
  repl.type('echo never', ctrlC);
  await repl.shows('app> echo never^C\napp>');
  repl.type(ctrlC);
  await repl.shows('app>\nCtrl+C again, Ctrl+D or .exit to leave');
  repl.type(ctrlC);
  expect(await repl.exited()).toBe(0);
});

test('prompts, progress bars and wrapped programs have the terminal', async () => {
  const repl = await openRepl({ env: { SLOW: '1' } });
  repl.type('login', enter);
  await repl.waitFor('◆  token');
  await repl.enter('hunter2', '7 characters');

  repl.type('copy', enter);
  await repl.waitFor(/Copying.*50%|50%.*Copying/);
  repl.type(ctrlC);
  await repl.shows('\napp>');

  repl.type(`sh 'test -t 0 && test -t 1 && echo name?; read name; echo "hello $name"'`, enter);
  await repl.shows('\nname?');
  await repl.enter('Ada', 'hello Ada');
  repl.type(`sh 'echo asleep; exec sleep 60'`, enter);
  await repl.shows('\nasleep');
  repl.type(ctrlC);
  await repl.shows('\napp>');
  await repl.enter('echo still here', '[still|here]');
});

test('a server runs until Ctrl+C, and the session goes on', async () => {
  const repl = await openRepl();
  repl.type('mcp --port 0', enter);
  await repl.waitFor('http://127.0.0.1:');
  repl.type(ctrlC);
  await repl.shows('\napp>');
  await repl.enter('echo a', '[a]');
});

test('program.repl() takes its options, and yields outcomes until the loop breaks', async () => {
  const options = {
    prompt: '$ ',
    greeting: 'Hello',
    hint: false,
    completion: false,
    spacing: { before: '─', after: '' },
    outputPrefix: '│ ',
  };
  const repl = await openRepl({ options, prompt: '$', columns: 30 });
  await repl.enter(`echo s${keys.tab} --lou${keys.tab}d`, '│ [S]\n', '$');
  expect(repl.screen()).toBe(`Hello\n$ echo s --loud\n${'─'.repeat(30)}\n│ [S]\n\n$`);
  await repl.enter('fail', '│ error: it broke\n', '$');
  repl.type('echo break', enter);
  expect(await repl.exited()).toBe(0);
  expect(repl.screen()).toContain('outcomes: [S] failed [break]');
});

test.each([
  ['Ctrl+D', 0, (repl) => repl.type(ctrlD)],
  ['SIGTERM', 143, (_, pid) => process.kill(pid, 'SIGTERM')],
  ['SIGHUP', 129, (_, pid) => process.kill(pid, 'SIGHUP')],
  ['a crash', 1, (_, pid) => process.kill(pid, 'SIGUSR2')],
])('the terminal is restored after %s', async (_, code, leave) => {
  const script = `was=$(stty -g); "$@"; code=$?; [ "$was" = "$(stty -g)" ] && echo "restored $code"`;
  const repl = start('sh', ['-c', script, 'sh', process.execPath, app, 'repl']);
  await repl.shows('app>');
  await repl.enter('crash', 'app> crash');
  repl.type(`sh 'echo pid $PPID'`, enter);
  const [, pid] = /pid (\d+)/.exec(await repl.waitFor(/pid \d+\napp>$/));
  leave(repl, Number(pid));
  await repl.exited();
  expect(repl.screen()).toContain(`restored ${code}`);
  expect(repl.cursorVisible()).toBe(true);
  expect(
    repl
      .raw()
      .match(/\[\?2004[hl]/g)
      .at(-1),
  ).toBe('[?2004l');
});

test('a dumb terminal gets plain prompts', async () => {
  const repl = await openRepl({ env: { TERM: 'dumb' } });
  await repl.enter('echo a', '[a]');
  expect(repl.raw()).not.toContain('\x1b');
  repl.type(ctrlD);
  expect(await repl.exited()).toBe(0);
});

test.each(['xterm', 'dumb'])('an open line goes on, and exit leaves (%s)', async (TERM) => {
  const repl = await openRepl({ env: { TERM } });
  const more = TERM === 'dumb' ? '\n>' : '\nThe line goes on. Ctrl+C drops it.';
  repl.type('echo a \\', enter);
  await repl.shows(more);
  repl.type('"b', enter);
  await repl.waitFor(/"b\n/);
  await repl.enter('c" d\\\\', '[a|b\nc|d\\]');
  repl.type('exit', enter);
  expect(await repl.exited()).toBe(0);
});

test.skipIf(!olderNode)('it runs on a Node before 22, if PATH has one', async () => {
  const repl = start(olderNode, [app, 'repl']);
  await repl.shows('app>');
  await repl.enter('echo a', '[a]');
});
