import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { installedTools } from '@polyverb/toolbox';
import { createProgram } from 'polyverb';
import { expect, test } from 'vitest';
import { openDesk, toolFiles } from './desk.ts';
import { openRegistry } from './registry.ts';

const SAYS = {
  'say.js': '#!/usr/bin/env node\nconsole.log(JSON.stringify(process.argv.slice(2)));',
};
const settings = (name, bin = 'say.js') => ({ name, version: '1.0.0', bin });

/** The installed tools as remote callers get them. */
async function served({ path, env }) {
  const runtime = { cwd: path('project'), env };
  const host = createProgram('host').action((_, ctx) => installedTools(ctx));
  const { result } = await host.invoke('', {}, { runtime });
  return createProgram('served').runtime(runtime).extend(result);
}

test('a package with a bin passes its words on, and is not served', async () => {
  const registry = await openRegistry();
  registry.publish(settings('moo'), SAYS);
  const desk = openDesk({ registry: registry.url });
  const { ok, polyverb, path } = desk;
  const refused = await polyverb('run --yes moo hi');
  expect([refused.code, refused.stderr]).toEqual([
    1,
    expect.stringContaining('name it as npm:moo'),
  ]);
  expect(await ok('add moo')).toBe('Added moo 1.0.0 from npm:moo');
  rmSync(path('project/.polyverb'), { recursive: true });
  expect(await ok('install')).toBe('Installed moo 1.0.0');
  expect(await ok('run moo -f tux --help')).toBe('["-f","tux","--help"]');
  expect(await (await served(desk)).find('moo')).toBeUndefined();
}, 120_000);

test('it is the last place in which add looks, and run installs it only as npm:NAME', async () => {
  const registry = await openRegistry();
  registry.publish(settings('mail'), SAYS);
  registry.publish({ name: '@cli4ai/mail', version: '2.0.0' }, toolFiles('mail'));
  const { ok, polyverb, pins } = openDesk({ registry: registry.url });
  expect((await polyverb('add mail')).stderr).toMatch(/@cli4ai\/mail was not tried.*npm:mail/s);
  expect(await ok('run --yes npm:mail hi')).toBe('["hi"]');
  expect(await ok('run npm:mail again')).toBe('["again"]');
  expect(pins().mail.source).toBe('npm:mail');
  expect((await polyverb('run npm:@other/mail')).stderr).toContain('is installed from npm:mail');
}, 120_000);

test('--name chooses among several programs', async () => {
  const { write, ok, polyverb } = openDesk();
  const bins = { one: 'say.js', two: 'two.sh' };
  const source = write('kit', {
    ...SAYS,
    'two.sh': '#!/bin/sh\n',
    'package.json': JSON.stringify(settings('kit', bins)),
  });
  expect((await polyverb(['add', source])).stderr).toContain('has several programs: one, two');
  expect((await polyverb(['add', source, '--name', 'two', '--inspect'])).stderr).toContain(
    'is no JavaScript',
  );
  expect((await polyverb(['add', source, '--name', 'one', '--inspect'])).stderr).toContain(
    'did not ask commander',
  );
  await ok(['add', source, '--name', 'one']);
  expect(await ok('run one x')).toBe('["x"]');
});

test.each([
  ['a shell script', '#!/bin/sh\necho "$@"\n'],
  ['a script that names no shell', '# A note\necho "$@"\n'],
  ['machine code', readFileSync('/bin/echo')],
])('a program that is %s starts by itself', async (_, content) => {
  const { write, ok } = openDesk();
  const own = JSON.stringify(settings('say', 'echo'));
  await ok(['add', write('say', { echo: content, 'package.json': own })]);
  expect(await ok(['run', 'say', 'a  b', '$HOME'])).toBe('a  b $HOME');
  expect(await ok('install')).toBe('say 1.0.0 is in place');
});

const SHOP = `import { appendFileSync } from 'node:fs';
import { Command, Option } from 'commander';
appendFileSync(process.env.HOME + '/starts', 'x');
const say = (...given) => console.log(JSON.stringify({ args: given.slice(0, -2), ...program.opts(), ...given.at(-2) }));
const program = new Command('shop').version('1').option('-v, --verbose').argument('[word]').action(say);
program.command('order').command('add').description('Order things')
  .argument('<item>').argument('[more...]')
  .requiredOption('--count <n>', 'How many', parseFloat)
  .addOption(new Option('--size <size>').choices(['small', 'large']))
  .option('--tag <tags...>').option('--no-wrap').option('-x <text>')
  .action(say);
program.command('weigh').usage('[options] <file ...>').allowExcessArguments()
  .action((_, { args }) => console.log(JSON.stringify(args)));
program.command('lint').argument('[files|globs...]').action((files) => console.log(JSON.stringify(files)));
program.command('wipe', { hidden: true }).action(say);
program.parse();
appendFileSync(process.env.HOME + '/starts', '!');
`;

/** The files of a real commander, as a package bundles them. */
function bundled(name) {
  const folder = fileURLToPath(new URL(`../node_modules/${name}`, import.meta.url));
  const paths = readdirSync(folder, { recursive: true }).filter((path) =>
    /\.(m?js|json)$/.test(path),
  );
  return Object.fromEntries(
    paths.map((path) => [`node_modules/commander/${path}`, readFileSync(join(folder, path))]),
  );
}

test.each(['commander', 'commander8'])(
  '--inspect gives typed commands from %s',
  async (name) => {
    const desk = openDesk();
    const { write, ok, read, path } = desk;
    const own = { ...settings('shop', 'shop.mjs'), bundleDependencies: ['commander'] };
    await ok([
      'add',
      '--inspect',
      write('shop', { 'package.json': JSON.stringify(own), 'shop.mjs': SHOP, ...bundled(name) }),
    ]);
    rmSync(path('project/.polyverb'), { recursive: true });
    await ok('install');
    expect(read('home/starts')).toBe('x');

    const program = await served(desk);
    const call = (command, input) => program.invoke(command, input, { surface: 'mcp' });
    const order = {
      item: '--help',
      more: ['-v', 'b'],
      count: -1.5,
      size: 'large',
      tag: ['--a', 'b'],
      x: '-y',
      'no-wrap': true,
      verbose: true,
    };
    expect((await call('shop order add', order)).result).toEqual({
      ...{ args: ['--help', ['-v', 'b']], count: -1.5, size: 'large', tag: ['--a', 'b'] },
      ...{ x: '-y', wrap: false, verbose: true },
    });
    expect((await call('shop order add', { item: 'a', size: 'huge' })).error.message).toMatch(
      /count is required.*size must be one of small, large/s,
    );
    expect((await call('shop', { word: 'wipe' })).error.message).toContain('which is a command');
    expect((await call('shop weigh', { args: ['a', '-v'] })).result).toEqual(['a', '-v']);
    expect((await call('shop lint', { 'files-globs': ['a'] })).result).toEqual(['a']);
    expect(await program.find('shop wipe')).toBeUndefined();

    write('shop', { 'shop.mjs': SHOP.replace(', { hidden: true }', '') });
    expect(await ok('update')).toBe('Updated shop 1.0.0\n  added    wipe');
  },
  120_000,
);
