import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readdirSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { keys } from '../../../tests/support/terminal.ts';
import { root } from '../../../tests/support/workspace.ts';
import { alive, FAMILY, family, routine, sh, waitFor } from '../../routines/test/support.ts';
import { bin, project } from './routines-support.ts';

const gone = (ids) => expect.poll(() => alive(ids), { timeout: 10_000 }).toEqual([]);

test.each([[[]], [['--json']]])(
  'a failure gives one summary and its exit code, with %j',
  async (options) => {
    using place = project({
      'a.routine.json': routine([sh('bad', 'printf "\\033[2J\\302\\233"; echo why >&2; exit 42')]),
    });
    const { code, json, stdout, stderr } = await place.routines(['run', 'a', ...options]);
    expect(code).toBe(42);
    expect(json).toMatchObject({
      status: 'failed',
      exitCode: 42,
      steps: [{ id: 'bad', exitCode: 42, stdout: '\x1b[2J\x9b' }],
    });
    expect(stdout).not.toContain('\x1b');
    expect(stderr).toBe(
      options[0] ? 'why\n' : 'why\nerror: step "bad" failed: it exited with code 42\n',
    );
  },
);

describe('the process tree', () => {
  test('ends at a timeout', async () => {
    using place = project({ 'a.routine.json': routine([sh('slow', FAMILY, { timeout: '3s' })]) });
    const { code, json } = await place.routines('run a');
    expect([code, json.error.message]).toEqual([124, 'step "slow" failed: it timed out after 3s']);
    await gone(await family(place.cwd));
  });

  test('ends at Ctrl+C, and the summary is still written', async () => {
    using place = project({ 'a.routine.json': routine([sh('slow', FAMILY)]) });
    using terminal = place.terminal('run', 'a');
    const ids = await family(place.cwd);
    terminal.type(keys.ctrlC);
    expect(await terminal.exited()).toBe(130);
    expect(terminal.scrollback()).toMatch(/- slow \(cancelled\)\nerror: .*$/);
    await gone(ids);
  });

  test('ends at Ctrl+C in a script that has the terminal, after its trap', async () => {
    using place = project({
      'a.routine.sh': `trap 'sleep 0.1 && echo tidied; exit' INT\n${FAMILY}`,
    });
    using terminal = place.terminal('run', 'a');
    const ids = await family(place.cwd);
    terminal.type(keys.ctrlC);
    expect(await terminal.exited()).toBe(130);
    expect(terminal.screen()).toContain('tidied');
    await gone(ids);
  });

  const library = `import { runRoutine } from '${root}/packages/routines/dist/index.js';
    await runRoutine(${JSON.stringify(routine([sh('slow', FAMILY)]))});`;
  test.each([
    ['the bin', 'SIGTERM', [bin, 'routines', 'run', 'a', '--json'], 143],
    ['the bin', 'SIGHUP', [bin, 'routines', 'run', 'a'], 'SIGHUP'],
    ['a program without handlers', 'SIGINT', ['--input-type=module', '-e', library], 'SIGINT'],
  ])('ends when %s gets %s', async (_who, signal, words, ending) => {
    using place = project({ 'a.routine.json': routine([sh('slow', FAMILY)]) });
    const child = spawn(process.execPath, words, { cwd: place.cwd, env: place.env });
    const output = child.stdout.toArray();
    const ids = await family(place.cwd);
    child.kill(signal);
    const [code, killer] = await once(child, 'exit');
    expect(code ?? killer).toBe(ending);
    if (code) expect(JSON.parse((await output).join('')).exitCode).toBe(code);
    await gone(ids);
    expect(readdirSync(place.at('tmp'))).toEqual(['.keep']);
  });
});

test('a terminal shows the steps and their stderr while they run', async () => {
  const both = [
    sh('left', `echo busy >&2; ${waitFor('go')}`),
    sh('right', `${waitFor('go')}; exit 3`, { continueOnError: true }),
  ];
  using place = project({
    'a.routine.json': routine([sh('first', ''), { id: 'both', type: 'parallel', steps: both }]),
  });
  using terminal = place.terminal('run', 'a');
  await terminal.waitFor(/✓ first \(.*\)\nbusy\n. both.*\n. left.*\n. right/);
  writeFileSync(place.at('work/go'), '');
  expect(await terminal.exited()).toBe(0);
  expect(terminal.scrollback()).toContain('✗ right (exit code 3)');
});

test('a step with capture: inherit can ask at the terminal', async () => {
  const ask = sh('ask', 'printf "Name? "; read name < /dev/tty; echo "Hi $name"', {
    capture: 'inherit',
  });
  using place = project({ 'a.routine.json': routine([ask]) });
  using terminal = place.terminal('run', 'a');
  await terminal.waitFor('Name?');
  terminal.type('Ada', keys.enter);
  expect(await terminal.exited()).toBe(0);
  expect(terminal.scrollback()).toContain('Hi Ada');
});

describe('a bash routine', () => {
  const script = [
    '#!/usr/bin/env bash',
    'set -eu',
    'cat "$(dirname "$BASH_SOURCE")/beside" -',
    '[[ $0 == "$POLYVERB_ROUTINE_PATH" && $0 == "$CLI4AI_ROUTINE_PATH" ]]',
    'printf "[%s]" é "$POLYVERB_VAR_MY_KEY" "$CLI4AI_VAR_MY_KEY" "$POLYVERB_ROUTINE_NAME" "$CLI4AI_ROUTINE_NAME" "$@"',
    'echo oops >&2',
    'exit 3',
    '',
  ];
  test.each([
    ['LF', script.join('\n')],
    ['CRLF and a BOM', `\uFEFF${script.join('\r\n')}`],
    ['UTF-16', Buffer.from(`\uFEFF${script.join('\r\n')}`, 'utf16le')],
  ])('saved with %s gets its vars, arguments and stdin', async (_form, content) => {
    using place = project({ 'a.routine.sh': content, beside: 'beside ' });
    const { code, json } = await place.routines(
      ['run', 'a', 'b c', '--var', 'my-key=$(id)', '--', '--flag'],
      { input: 'piped ' },
    );
    expect(code).toBe(3);
    expect(json).toMatchObject({
      kind: 'bash',
      status: 'failed',
      stdout: 'beside piped [é][$(id)][$(id)][a][a][b c][--flag]',
      stderr: 'oops\n',
    });
  });

  test('has the terminal, and then no summary', async () => {
    using place = project({
      'a.routine.sh': '[ -t 1 ] && read -p "Name? " name && echo "Hi $name"; exit 4',
    });
    using terminal = place.terminal('run', 'a');
    await terminal.waitFor('Name?');
    terminal.type('Ada', keys.enter);
    expect([await terminal.exited(), terminal.screen()]).toEqual([4, 'Name? Ada\nHi Ada']);
  });

  test('gets the options that are not ours, and all that follow --', async () => {
    using place = project({ 'a.routine.sh': 'printf "[%s]" "$POLYVERB_VAR_K" "$@"' });
    const { json } = await place.routines('run a --force -la --var k=1 --to=me x -- --dry-run');
    expect(json.stdout).toBe('[1][--force][-la][--to=me][x][--dry-run]');
    expect((await place.routines('run --force a')).stderr).toContain('unknown option "--force"');
    for (const word of ['--dryrun', '--DRY_RUN', '—dry-run']) {
      expect(await place.routines(`run a ${word}`)).toMatchObject({ code: 2, stdout: '' });
    }
  });

  test('runs polyverb as cli4ai, unless there is one', async () => {
    using place = project({
      'a.routine.sh': 'cli4ai routines show a',
      'bin/cli4ai': '#!/bin/sh\necho real',
    });
    expect((await place.routines('run a')).json.stdout).toBe('cli4ai routines show a\n');
    chmodSync(place.at('bin/cli4ai'), 0o755);
    const env = { PATH: `${place.env.PATH}:${place.at('bin')}` };
    expect((await place.routines('run a', { env })).json.stdout).toBe('real\n');
  });
});

test("a tool step gets its secret, which is masked in the summary and in stderr's pieces", async () => {
  const tool = `const key = process.env.TICKET_KEY;
    process.stderr.write('key ' + key.slice(0, 4));
    setTimeout(() => process.stderr.write(key.slice(4) + '\\n'), 100);
    console.log(JSON.stringify([{ key, words: process.argv.slice(2) }]));`;
  const steps = [
    {
      id: 'open',
      type: 'cli4ai',
      package: 'tickets',
      command: 'list',
      args: ['{{vars.team}}'],
      capture: 'json',
    },
    { id: 'pick', type: 'set', vars: { key: '{{steps.open.json.0.key}}' } },
    { id: 'size', type: 'exec', cmd: 'wc', args: ['-c'], stdin: '{{vars.key}}', capture: 'json' },
    { id: 'bare', type: 'tool', package: 'tickets', capture: 'json' },
  ];
  using place = project({
    'work/.cli4ai/routines/a.routine.json': routine(steps, {
      vars: { team: { default: 'a b' } },
      result: '{{steps}}',
    }),
    'work/.cli4ai/packages/tickets/run.js': tool,
    'work/.cli4ai/packages/tickets/cli4ai.json': {
      name: 'tickets',
      version: '1.0.0',
      entry: 'run.js',
      runtime: 'node',
      env: { TICKET_KEY: { required: true } },
    },
  });
  expect((await place.routines('run a')).json.error).toMatchObject({ code: 'missing_secret' });
  await place.polyverb(['secrets', 'set', 'TICKET_KEY'], { input: 'hunter"2024' });
  const { json, stdout, stderr } = await place.routines('run a');
  expect(json.result).toMatchObject({
    open: { json: [{ key: '••••••', words: ['list', 'a b'] }] },
    size: { json: 11 },
    bare: { json: [{ words: [] }] },
  });
  expect(stderr).toBe('key ••••••\n'.repeat(2));
  expect(stdout).not.toContain('hunter');
});

test('the secrets of a tool that a script or an exec step starts are masked too', async () => {
  const step = { id: 'run', type: 'exec', cmd: 'cli4ai', args: ['run', 'tickets'] };
  const manifest = (name, env) => ({ name, version: '1.0.0', entry: 'run.js', env });
  using place = project({
    'script.routine.sh': 'cli4ai run tickets; echo "$REGION"',
    'a.routine.json': routine([step], { result: '{{steps.run.stdout}}' }),
    'work/.cli4ai/packages/tickets/run.js':
      'console.log(process.env.SAVED); console.error(process.env.GIVEN);',
    'work/.cli4ai/packages/tickets/cli4ai.json': manifest('tickets', { SAVED: {}, GIVEN: {} }),
    'work/.cli4ai/packages/other/cli4ai.json': manifest('other', { REGION: {} }),
  });
  await place.polyverb(['secrets', 'set', 'SAVED'], { input: 'in-the-vault' });
  const env = { GIVEN: 'in-the-environment', REGION: 'north' };
  const script = await place.routines('run script', { env });
  expect([script.json.stdout, script.stderr]).toEqual(['••••••\nnorth\n', '••••••\n']);
  const steps = await place.routines('run a', { env });
  expect([steps.json.result, steps.stderr]).toEqual(['••••••\n', '••••••\n']);
});
