import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { packages, root, run, scratch } from '../support/workspace.ts';
import { typeReports } from './type-reports.ts';

export const reportsFolder = join(root, 'tests/api/reports');

/** The manifest of the built `polyverb` command, from a process that finds no tools or routines. */
async function commandManifest() {
  const command = pathToFileURL(join(root, 'packages/polyverb/dist/command.js'));
  const script = `const { program } = await import(${JSON.stringify(command)});
    console.log(JSON.stringify(await program.manifest({ includeHidden: true })));`;
  const home = scratch({ '.polyverb/.keep': '' });
  const { code, stdout, stderr } = await run(
    process.execPath,
    ['--input-type=module', '--eval', script],
    { cwd: home.path, env: { HOME: home.path } },
  );
  home.remove();
  if (code !== 0) throw new Error(stderr);
  const { version } = packages.find(({ manifest }) => manifest.name === 'polyverb').manifest;
  const withoutRelease = (key, value) =>
    key === 'version' && value === version ? undefined : value;
  return `${JSON.stringify(JSON.parse(stdout), withoutRelease, 2)}\n`;
}

/** What the reports should hold for the packages as they are built now, by file name. */
export async function currentReports() {
  return { ...typeReports(packages), 'polyverb-command.txt': await commandManifest() };
}
