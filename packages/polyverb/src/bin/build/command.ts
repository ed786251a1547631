import { existsSync, realpathSync, statSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { type Extension, field, quote, ValidationError } from 'polyverb';
import { bundle } from './bundle.ts';
import { compile } from './executable/compile.ts';
import { findCompiler } from './executable/runtimes.ts';
import { writeFolder } from './out-folder.ts';
import { executableToText, summarize, toText } from './summary.ts';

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
  executable: field.boolean().default(false).describe('Write one file that runs without Node'),
  runtime: field
    .enum(['node', 'bun'])
    .optional()
    .describe('What the executable runs on; node unless you say otherwise'),
};

/** The `build` command. */
const build: Extension = (command) =>
  command
    .configure({
      examples: [
        'polyverb build src/main.ts --out bundle',
        'polyverb build src/main.ts --executable --runtime bun',
      ],
    })
    .arguments(fields, { positional: ['entry'] })
    .action(async (args, ctx) => {
      const { out, external, docs, executable, runtime } = args;
      const { cwd = process.cwd(), env, format = 'text' } = ctx.runtime;
      const entry = findEntry(args.entry, cwd);
      refuseMismatch(args);
      const compiler = executable && findCompiler(runtime ?? 'node', entry, env);
      const bundled = await bundle({ entry, external, docs, executable, cwd, env });
      for (const warning of bundled.warnings) ctx.out.warn(warning);
      const built = compiler ? await compile(bundled, compiler, ctx.signal) : bundled;
      ctx.signal.throwIfAborted();
      const folder = resolve(cwd, out);
      await writeFolder(folder, out, built);
      const summary = summarize(built, relative(cwd, folder));
      if (ctx.surface === 'code' || format !== 'text') return summary;
      return executable ? executableToText(summary) : toText(summary);
    });

export default build;

function refuseMismatch(args: {
  executable: boolean;
  runtime?: string | undefined;
  external: string[];
}): void {
  const refuse = (option: string, message: string, cure: string): never => {
    throw new ValidationError([{ path: [option], kind: 'invalid', message, suggestions: [cure] }]);
  };
  if (args.runtime && !args.executable) {
    refuse('runtime', 'only an executable has a runtime in it', 'Add --executable.');
  }
  if (args.executable && args.external.length > 0) {
    refuse(
      'external',
      'an executable has no node_modules in which to find a package',
      'Leave out --external, or build a folder without --executable.',
    );
  }
}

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
