import { existsSync, realpathSync, statSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { type Extension, field, quote, ValidationError } from 'polyverb';
import { bundle } from './bundle.ts';
import { writeFolder } from './out-folder.ts';
import { summarize, toText } from './summary.ts';

const fields = {
  entry: field.string().describe('The file that runs the program').meta({ complete: 'file' }),
  out: field
    .string()
    .default('bundle')
    .describe('The folder to write')
    .meta({ flags: 'o', placeholder: 'DIR', complete: 'directory' }),
  external: field
    .array(field.string())
    .default([])
    .describe('A package to leave out, and to install beside the build')
    .meta({ placeholder: 'PACKAGE' }),
  docs: field.boolean().default(true).describe('Include the page that serve has at /_docs'),
};

/** The `build` command. */
const build: Extension = (command) =>
  command
    .configure({ examples: ['polyverb build src/main.ts --out bundle'] })
    .arguments(fields, { positional: ['entry'] })
    .action(async ({ entry, out, external, docs }, ctx) => {
      const { cwd = process.cwd(), env, format = 'text' } = ctx.runtime;
      const built = await bundle({ entry: findEntry(entry, cwd), external, docs, cwd, env });
      for (const warning of built.warnings) ctx.out.warn(warning);
      ctx.signal.throwIfAborted();
      const folder = resolve(cwd, out);
      await writeFolder(folder, out, built);
      const summary = summarize(built, relative(cwd, folder));
      return ctx.surface !== 'code' && format === 'text' ? toText(summary) : summary;
    });

export default build;

function findEntry(entry: string, cwd: string): string {
  const path = resolve(cwd, entry);
  const refuse = (reason: string): never => {
    const message = `${quote(entry)} ${reason}`;
    const suggestions = ['Name the file that calls program.cli(), such as src/main.ts.'];
    throw new ValidationError([{ path: ['entry'], kind: 'invalid', message, suggestions }]);
  };
  if (!existsSync(path)) refuse('does not exist');
  if (statSync(path).isDirectory()) refuse('is a folder');
  if (!/\.([cm]?[jt]s|[jt]sx)$/.test(path)) refuse('is neither JavaScript nor TypeScript');
  return realpathSync(path);
}
