import { expect, test } from 'vitest';
import { keys } from '../../../tests/support/terminal.ts';
import { openRepl } from './session.ts';

const ctrl = (letter) => String.fromCharCode(letter.charCodeAt(0) - 96);
const alt = (letter) => `\x1b${letter}`;
const pasted = (text) => `\x1b[200~${text}\x1b[201~`;
const [home, end, del] = ['\x1b[H', '\x1b[F', '\x1b[3~'];
const { left, right, up, down, tab, enter, backspace } = keys;
const USAGE = 'echo <words...> [options]';

test('the line is edited with the keys of a shell', async () => {
  const repl = await openRepl({ options: {} });
  for (const [typed, output] of [
    [['cho a', home, 'e', end, 'b'], '[ab]'],
    [['xecho c', ctrl('a'), del, ctrl('e'), 'd'], '[cd]'],
    [['junk', ctrl('u'), 'echo e junk', ctrl('w')], '[e]'],
    [['echo f junk', alt('b'), ctrl('k')], '[f]'],
    [['echo g h', ctrl('w'), 'i ', ctrl('y')], '[g|i|h]'],
    [['echo j-k l', '\x1b[1;5D', '\x1b[1;5D', alt('d'), alt('f'), 'm'], '[j-|lm]'],
    [['echo 日本👩‍👩‍👧e\u0301', backspace, backspace, left, '語'], '[日語本]'],
  ]) {
    await repl.enter(typed.join(''), output);
  }
});

test('a paste waits for Enter, runs line by line, and cannot press keys', async () => {
  const repl = await openRepl();
  repl.type(pasted('echo one\x03\r\necho "two\rlines"\n'));
  expect(await repl.shows('app> echo one\necho "two\nlines"')).not.toContain('[one]');
  await repl.enter('', '[one]\n[two\nlines]');
});

test('Tab completes, lists with descriptions, and steps through the list', async () => {
  const repl = await openRepl();
  repl.type('d', tab, tab);
  await repl.shows('app> db\n  seed     Fill it\n  migrate  Change it\ndb <command> [options]');
  repl.type(tab, down);
  await repl.waitFor('app> db migrate\n  seed     Fill it\n› migrate  Change it');
  // The first Enter takes the candidate, and the second runs the line.
  await repl.enter(`${enter}u${tab}`, 'app> db migrate up\nwent up');
  await repl.enter(`app echo x --lo${tab}`, 'app> app echo x --loud\n[X]');
  await repl.enter(`.sc${tab}d${tab}`, 'app> .scope db', 'app/db>');
  await repl.enter(`s${tab}`, 'app/db> seed\nseeded', 'app/db>');
});

test('history is suggested dimly, walked with the arrows, and searched', async () => {
  const repl = await openRepl({ options: { history: ['echo apple', 'db seed', 'echo apricot'] } });
  repl.type('ec');
  await repl.shows('app> echo apricot');
  expect(repl.raw()).toContain('\x1b[2mho apricot');
  await repl.enter(right, '[apricot]');
  await repl.enter(up + up + up + down, 'seeded');
  await repl.enter(`echo${up}${up}`, '[apple]');
  repl.type(ctrl('r'), 'ap', ctrl('r'));
  await repl.shows('app> echo apricot\nsearch: ap');
  repl.type('z');
  await repl.shows('no match: apz');
  await repl.enter(`${backspace}r`, '[apricot]');
});

test.each([40, 120])(
  'at %i columns, resizing leaves no trace and repeats nothing',
  async (columns) => {
    const repl = await openRepl({ columns, rows: 10, options: { greeting: false, hint: false } });
    const before = [];
    for (let count = 0; count < 8; count++) {
      await repl.enter(`echo ${count}`, `[${count}]`);
      before.push(`app> echo ${count}`, `[${count}]`);
    }
    const line = `app> echo ${'abcdefghi,'.repeat(5)}`;
    const wrapped = (width) => line.match(new RegExp(`.{1,${width}}`, 'g'));
    repl.type(line.slice(5));
    await repl.shows(`${wrapped(columns).join('\n')}\n${USAGE}`);
    for (const width of [28, 100, 33]) {
      const { length } = repl.raw();
      repl.resize(width);
      await repl.waitFor(() => repl.raw().slice(length).includes(USAGE));
      await repl.shows(`${wrapped(width).join('\n')}\n${USAGE}`);
      expect(repl.scrollback().split('\n')).toEqual([...before, ...wrapped(width), USAGE]);
    }
    // Clearing the screen or the scrollback is what flickers.
    expect(repl.raw()).not.toMatch(/\[[23]J/);
  },
);

test('a wide character at the edge moves to the next row whole', async () => {
  const repl = await openRepl({ columns: 40 });
  repl.type(`echo x${'語'.repeat(16)}`);
  await repl.shows(`app> echo x${'語'.repeat(14)}\n語語\n${USAGE}`);
});
