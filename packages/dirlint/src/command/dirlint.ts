import { join, resolve } from 'node:path';
import {
  type ActionContext,
  ActionError,
  type Builder,
  type Extension,
  quote,
} from '@polyverb/contracts';
import { field } from '@polyverb/lib-field';
import { resolvePath } from '@polyverb/lib-files';
import { printableLine } from '@polyverb/lib-text';
import { DiskBackend } from '../backends/disk.ts';
import { checkTree } from '../checking/walk.ts';
import { generateTree } from '../generating/generate.ts';
import { githubReport } from '../reporters/github.ts';
import { fromRepository } from '../reporters/repository.ts';
import { sarifLog } from '../reporters/sarif.ts';
import { textReport } from '../reporters/text.ts';
import { compile } from '../schema/rules.ts';
import { loadConfig } from './config.ts';
import { configsIn } from './config-file.ts';
import { configText } from './config-text.ts';
import { inferConfig } from './infer.ts';

const folder = field.string().default('.').meta({ complete: 'directory' });
const config = field
  .string()
  .optional()
  .describe("The config file, in place of the folder's own")
  .meta({ flags: 'c', placeholder: 'FILE', complete: 'file' });
const ignore = field
  .array(field.string())
  .default([])
  .describe('One more name or glob to leave out')
  .meta({ placeholder: 'GLOB' });
const reporter = field
  .enum(['text', 'github', 'sarif'])
  .default('text')
  .describe('How findings are printed');
const flag = (description: string) => field.boolean().default(false).describe(description);

const cwdOf = (ctx: ActionContext): string => resolvePath(ctx.runtime, '.');

/** Whether a person reads the result. Every other caller gets data. */
function wantsText({ surface, runtime }: ActionContext): boolean {
  return (surface === 'cli' || surface === 'repl') && (runtime.format ?? 'text') === 'text';
}

const check = (command: Builder) =>
  command
    .configure({ description: 'Compare a folder with its schema', mutation: false })
    .arguments(
      { folder: folder.describe('The folder to check'), config, ignore, reporter },
      { positional: ['folder'] },
    )
    .action(async (args, ctx) => {
      const { path, rules, options, warnings } = await loadConfig(
        cwdOf(ctx),
        args.folder,
        args.config,
      );
      const warn = (warning: string): void => ctx.out.warn(printableLine(warning));
      warnings.forEach(warn);
      const top = resolve(cwdOf(ctx), args.folder);
      const result = await checkTree(new DiskBackend(), top, rules, {
        ...options,
        ignore: [...(options.ignore ?? []), ...args.ignore],
        signal: ctx.signal,
        warn,
      });
      // A strict schema need not list the file that holds it.
      const findings = result.findings.filter(
        (finding) => finding.kind !== 'unlisted' || join(top, finding.path) !== path,
      );
      const ok = findings.length === 0;
      if (!ok) ctx.setExitCode(1);
      if (args.reporter === 'sarif') {
        const log = sarifLog(fromRepository(findings, top, cwdOf(ctx)));
        return wantsText(ctx) ? JSON.stringify(log, null, 2) : log;
      }
      if (!wantsText(ctx)) return { ok, findings };
      return args.reporter === 'github'
        ? githubReport(fromRepository(findings, top, cwdOf(ctx)))
        : textReport(findings);
    });

const generate = (command: Builder) =>
  command
    .configure({ description: 'Create the files and folders of a schema', mutation: true })
    .arguments(
      {
        folder: folder.describe('The folder to fill'),
        config,
        overwrite: flag('Replace the files for which the schema has content'),
        recursive: flag("Create the folder's missing parents"),
        skipPatterns: flag('Leave out wildcards and regular expressions'),
        dryRun: flag('Show the plan and write nothing'),
      },
      { positional: ['folder'] },
    )
    .action(async ({ folder, config, ...options }, ctx) => {
      const { rules } = await loadConfig(cwdOf(ctx), folder, config);
      const plan = await generateTree(
        new DiskBackend(),
        resolve(cwdOf(ctx), folder),
        rules,
        options,
      );
      const steps = plan.steps.map(({ action, way, type }) => ({ action, path: way, type }));
      if (!wantsText(ctx)) return steps;
      const lines = steps.map(({ action, path, type }) =>
        printableLine(`${action.padEnd(9)} ${path}${type === 'directory' ? '/' : ''}`),
      );
      return [...lines, ...(options.dryRun ? ['Nothing was written.'] : [])].join('\n');
    });

const infer = (command: Builder) =>
  command
    .configure({ description: 'Write a first config from what a folder holds', mutation: true })
    .arguments(
      {
        folder: folder.describe('The folder to describe'),
        as: field.enum(['json', 'yaml']).default('json').describe('The format of the config'),
        depth: field.integer().default(3).describe('How many levels to list'),
        ignore,
        dryRun: flag('Print the config and write nothing'),
      },
      { positional: ['folder'] },
    )
    .action(async (args, ctx) => {
      const [earlier] = configsIn(cwdOf(ctx), args.folder);
      if (earlier !== undefined && !args.dryRun) {
        throw new ActionError(`${quote(earlier)} exists already`, {
          code: 'not_generated',
          suggestions: ['Move it away, or print the new config with --dry-run.'],
        });
      }
      const [disk, top] = [new DiskBackend(), resolve(cwdOf(ctx), args.folder)];
      const inferred = await inferConfig(disk, top, args);
      const content = await configText(inferred, args.as);
      if (args.dryRun) return wantsText(ctx) ? content : inferred;
      const name = `dirlint.config.${args.as}`;
      await generateTree(disk, top, compile({ [name]: { type: 'file', content } }), {});
      const file = join(args.folder, name);
      return wantsText(ctx) ? `Wrote ${printableLine(file)}` : { file };
    });

/** The `dirlint` command. */
const dirlint: Extension = (command) =>
  command.command('check', check).command('generate', generate).command('infer', infer);

export default dirlint;
