import { runCommand } from '@polyverb/testkit';
import { createProgram, defineInterceptor, field } from 'polyverb';
import { describe, expect, test, vi } from 'vitest';
import { scratch } from '../../../tests/support/workspace.ts';
import { program } from './fixtures/program.js';

async function ask(app, shell, line, { word = '', ...runtime } = {}) {
  let printed = '';
  const write = (text) => {
    printed += text;
  };
  await app.eval([`--__complete=${shell}`, `--line=${line}`, `--word=${word}`], {
    print: true,
    runtime: { output: write, error: write, ...runtime },
  });
  return printed;
}

describe('completion', () => {
  test.each([
    [{ SHELL: '/bin/zsh' }, 'zsh'],
    [{ SHELL: '/opt/homebrew/bin/fish' }, 'fish'],
    [{ SHELL: 'C:\\Git\\bash.exe', PSModulePath: 'C:\\Modules' }, 'bash'],
    [{ SHELL: '/usr/bin/pwsh' }, 'powershell'],
    [{ PSModulePath: 'C:\\Modules' }, 'powershell'],
  ])('%j is %s', async (env, shell) => {
    const { stdout } = await runCommand(program, ['completion'], { env });
    expect(stdout.trim()).toBe((await program.completion(shell)).trim());
  });

  test('an unknown shell is an error that lists the known ones', async () => {
    const env = { SHELL: '/bin/tcsh' };
    const { exitCode, stderr } = await runCommand(program, ['completion'], { env });
    expect(exitCode).toBe(2);
    expect(stderr).toMatch(/SHELL is "\/bin\/tcsh"\s+Name one of bash, zsh, fish, powershell/);
    await expect(program.completion('constructor')).rejects.toThrow('must be one of bash');
  });

  test('its help says where the script goes', async () => {
    expect(await program.help('completion')).toMatch(/~\/\.bashrc\s+\$ eval "\$\(app completion/);
  });

  test('it can be dropped', async () => {
    const bare = createProgram('app', { builtins: { completion: false } });
    expect(await bare.find('completion')).toBeUndefined();
    await expect(bare.completion('bash')).rejects.toThrow('withCompletion');
  });
});

const city = { city: field.array(field.enum(['paris'])) };
const takesCity = (meta) => (c) =>
  c.arguments(city, { positional: ['...city'], ...meta }).action(() => 'ran');

test.each([
  ['takes positionals', takesCity({}), '--completion'],
  ['passes words through', takesCity({ passthrough: true }), '--completion'],
  [
    'has a default command',
    (c) => c.configure({ defaultCommand: 'go' }).command('go', takesCity({ passthrough: true })),
    'completion',
  ],
])('both built-ins work where the root %s', async (_kind, define, written) => {
  const app = define(createProgram('app'));
  expect(await ask(app, 'bash', 'app pa', { word: 'pa' })).toBe('\0space\0paris\0');
  expect((await app.eval([written, 'bash'])).result).toContain('complete -F');
  expect(await app.help('completion')).toContain(`app ${written} zsh`);
});

test('a request runs nothing of the program, and ignores its format', async () => {
  const spy = vi.fn();
  const app = createProgram('app')
    .runtime({ format: 'json', interactive: true, prompt: spy })
    .intercept(defineInterceptor({ name: 'spy' }, spy))
    .globals({ token: field.string() }, { interactive: true })
    .setup(spy)
    .command('go', (c) => c.action(spy));
  // The scripts drop what follows the last NUL.
  expect((await ask(app, 'fish', 'A=1 app g')).split('\0').slice(1, -1)).toEqual(['go\t']);
  expect(spy).not.toHaveBeenCalled();
});

test('a redirection is no argument, and takes a file', async () => {
  using folder = scratch({ 'out.txt': '' });
  const cwd = folder.path;
  expect(await ask(program, 'fish', 'app 2> log tr', { cwd })).toBe('\0travel\t\0');
  expect(await ask(program, 'fish', 'app travel >o', { cwd })).toBe('\0out.txt\t\0');
});

test.each([
  ['app travel --city=pa', '--city=paris'],
  ['app travel --city new` ', "'new york'"],
  ["app travel --say 'b it''", "'b it''s'"],
  ['app travel --say d', "'d$(touch ran)'"],
  ['app travel --say l東', "'l東京 é'"],
])('PowerShell is told to turn %j into %s', async (line, text) => {
  const reply = await ask(program, 'powershell', Buffer.from(line).toString('base64'));
  expect(reply).toMatch(/^[\n -~]+$/);
  expect(JSON.parse(reply).results).toMatchObject([{ text }]);
});
