import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { packages, root, run, scratch } from '../support/workspace.ts';

const command = pathToFileURL(join(root, 'packages/polyverb/dist/command.js'));

// A manifest leaves out the built-in commands and options, so those are taken from help.
const script = `
  const { program } = await import(${JSON.stringify(command)});
  const helpOf = async (path) => JSON.parse(await program.help(path, { format: 'json' }));
  const { commands, options } = await helpOf('');
  const builtins = { options, commands: {} };
  for (const { name } of commands.filter(({ builtin }) => builtin)) {
    const { positionals, options } = await helpOf(name);
    builtins.commands[name] = [...positionals, ...options].filter(({ owner }) => owner !== 'builtin');
  }
  const manifest = await program.manifest({ includeHidden: true });
  console.log(JSON.stringify({ manifest, builtins }));`;

const { version } = packages.find(({ manifest }) => manifest.name === 'polyverb').manifest;

const withoutRelease = (key, value) => (key === 'version' && value === version ? undefined : value);

const textOf = (data) => `${JSON.stringify(data, withoutRelease, 2)}\n`;

/** What the built `polyverb` command takes, where it finds no tools or routines, by file name. */
export async function commandReports() {
  const home = scratch({ '.polyverb/.keep': '' });
  const { code, stdout, stderr } = await run(
    process.execPath,
    ['--input-type=module', '--eval', script],
    { cwd: home.path, env: { HOME: home.path } },
  );
  home.remove();
  if (code !== 0) throw new Error(stderr);
  const { manifest, builtins } = JSON.parse(stdout);
  return { 'polyverb-command.txt': textOf(manifest), 'polyverb-builtins.txt': textOf(builtins) };
}
