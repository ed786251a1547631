import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { keys } from '../../../tests/support/terminal.ts';
import { AWKWARD } from './fixtures/program.js';
import { isInstalled, openShell } from './shell.ts';

const { tab, left } = keys;

describe.each(['bash', 'zsh', 'fish'])('%s', { timeout: 60_000 }, (name) => {
  const installed = isInstalled(name);
  let shell: Awaited<ReturnType<typeof openShell>>;
  beforeAll(async () => {
    if (installed) shell = await openShell(name);
  }, 60_000);
  beforeEach(({ skip }) => skip(!installed, `${name} is not installed`));
  afterAll(() => shell?.close());

  const travel = async (...typed) => {
    const got = await shell.run('app travel ', ...typed);
    return got.startsWith('{') ? JSON.parse(got) : got;
  };

  test('completes a command with a colon', async () => {
    expect(await shell.run('app db:s', tab)).toBe('seed');
  });

  test('lists commands, described where the shell can', async () => {
    const listed = name === 'bash' ? /db:reset +db:seed/ : /seed .*Fill the database/;
    const screen = await shell.look(listed, 'app db:', tab, name === 'bash' ? tab : '');
    if (name !== 'bash') expect(screen).toContain('Empty it: $(touch ran)');
  });

  test('completes an option, a value after =, and goes on to the next word', async () => {
    expect(await travel('--fa', tab, '--city=pa', tab, '--file x')).toEqual({
      fast: true,
      city: 'paris',
      file: 'x',
    });
  });

  test('completes in mid-line', async () => {
    expect(await travel('--city pr --fast', left.repeat(7), tab)).toEqual({
      city: 'prague',
      fast: true,
    });
  });

  test.each(['--city new\\ ', '--city="new y'])('goes on from %s', async (typed) => {
    expect(await travel(typed, tab)).toEqual({ city: 'new york' });
  });

  // Fish reads a tab as the start of the description.
  const values = AWKWARD.filter((value) => name !== 'fish' || !value.includes('\t'));
  const inQuotes = values.filter((value) => /['"`\n!]/.test(value));
  test.each([
    ['', values],
    ["'", inQuotes],
    ['"', inQuotes],
  ])('after %j, every value stays text', async (quote, say) => {
    const typed = say.flatMap(([first]) => [` --say ${quote}${first}`, tab]);
    expect(await travel(...typed)).toEqual({ say });
    expect(existsSync(join(shell.home, 'ran'))).toBe(false);
  });

  test('a value that starts with the open quote stays text', async () => {
    expect(await travel("--lead '", tab)).toEqual({ lead: "'$(touch ran)" });
  });

  test('completes files and folders', async () => {
    expect(await travel('--folder=my', tab, ' --file my\\ d', tab, 'r', tab)).toEqual({
      folder: expect.stringMatching(/^my docs\/?$/),
      file: 'my docs/read me.txt',
    });
  });

  test('completes a path from ~', async () => {
    expect(await travel('--file ~/my\\ f', tab)).toEqual({ file: join(shell.home, 'my file') });
  });

  test('a text field that says nothing of itself offers files', async () => {
    expect(await travel('--plain my\\ f', tab)).toEqual({ plain: 'my file' });
  });

  // Inside quotes, the first Tab of zsh only expands the variable, whatever the program.
  const quoted = name === 'zsh' ? [] : ['--file "$HOME/my f'];
  test.each(['--file $HOME/my\\ f', '--file=$HOME/my\\ f', ...quoted])(
    'completes %s',
    async (typed) => {
      expect(await travel(typed, tab)).toEqual({ file: join(shell.home, 'my file') });
    },
  );

  test('finds the program by a path from $HOME', async () => {
    expect(await shell.run('$HOME/bin/app db:s', tab)).toBe('seed');
  });

  test('completes an alias, in bash by the line of the manual', async () => {
    const line = name === 'bash' ? 'alias a=app; eval "$(complete -p app) a"' : 'alias a=app';
    await shell.look(/^set$/m, `${line}; echo set`, keys.enter);
    expect(await shell.run('a db:s', tab)).toBe('seed');
  });

  test('a failure shows nothing and offers no file', async () => {
    const screen = await shell.look('myEND', 'app travel --broken my', tab, 'END');
    expect(screen).toBe('ready> app travel --broken myEND');
  });
});

test('zsh loads the script from $fpath', { timeout: 60_000 }, async ({ skip, onTestFinished }) => {
  skip(!isInstalled('zsh'), 'zsh is not installed');
  const setup = "PS1='ready> '; fpath+=(~/functions); autoload -Uz compinit; compinit -u -D";
  const shell = await openShell('zsh', setup);
  onTestFinished(shell.close);
  expect(await shell.run('app db:s', tab)).toBe('seed');
});
