import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { GenerateSchema } from '@polyverb/dirlint';
import { resolvePath } from '@polyverb/lib-files';
import { printableLine } from '@polyverb/lib-text';
import { ActionError, type Extension, field, quote, ValidationError } from 'polyverb';
import { checkName, namesOf } from './name.ts';
import { originOf } from './origin.ts';
import { type Files, projectFiles } from './project.ts';

const fields = {
  name: field
    .custom(checkName)
    .describe("The project's folder, which also names its package")
    .meta({ prompt: { message: 'What is the project called?' }, complete: 'directory' }),
  template: field
    .enum(['cli', 'plugin', 'tool'])
    .default('cli')
    .describe('What to make')
    .meta({
      prompt: {
        message: 'What is it?',
        choices: [
          { value: 'cli', hint: 'a command-line program' },
          { value: 'plugin', hint: "an extension for other people's programs" },
          { value: 'tool', hint: 'a program that "polyverb add" installs' },
        ],
      },
    }),
  schema: field
    .enum(['zod', 'valibot', 'arktype', 'none'])
    .default('zod')
    .describe('The schema library')
    .meta({ prompt: { message: 'Which schema library?' } }),
  lite: field
    .boolean()
    .default(false)
    .describe('Depend on the small @polyverb/lite, which has no servers'),
  from: field
    .string()
    .optional()
    .describe('Take Polyverb from a folder of tarballs or a git URL')
    .meta({ placeholder: 'DIR_OR_URL', complete: 'directory' }),
};

/** The `init` command. */
const init: Extension = (command) =>
  command
    .arguments(fields, { positional: ['name'], interactive: ['name', 'template', 'schema'] })
    .action(async ({ name, template, schema, lite, from }, ctx) => {
      if (lite && template !== 'cli') {
        throw new ValidationError(`--lite is only for --template cli (got ${quote(template)})`, {
          suggestions: [
            'Leave out --lite: a plugin needs neither package, and a tool needs the polyverb command.',
          ],
        });
      }
      const cwd = resolvePath(ctx.runtime, '.');
      const { folder, ...names } = namesOf(name, cwd);
      const origin = originOf(from, cwd, lite);
      const files = projectFiles(template, { ...names, schema, lite, origin });
      const top = resolve(cwd, folder);
      const kept = Object.keys(files).filter((path) => existsSync(join(top, path)));
      // The other files would not work without the scripts and dependencies of this one.
      if (kept.includes('package.json')) {
        throw new ActionError(`${quote(folder)} has a package.json already`, {
          code: 'not_generated',
          suggestions: ['Choose another name, or add Polyverb to that project with npm install.'],
        });
      }
      const { DirectoryLint } = await import('@polyverb/dirlint');
      await new DirectoryLint().generate(top, schemaOf(files), { recursive: true });
      const created = Object.keys(files).filter((path) => !kept.includes(path));
      if (from === undefined) {
        ctx.out.warn('if your registry does not have Polyverb, start the project with --from');
      }
      const forPeople = ctx.surface !== 'code' && (ctx.runtime.format ?? 'text') === 'text';
      return forPeople ? report(folder, created, kept) : { folder, created, kept };
    });

export default init;

/** The schema of the files below `folder`, which is empty or ends in a slash. */
function schemaOf(files: Files, folder = ''): GenerateSchema {
  const schema: Record<string, GenerateSchema[string]> = {};
  for (const [path, content] of Object.entries(files)) {
    if (!path.startsWith(folder)) continue;
    const [name = '', deeper] = path.slice(folder.length).split('/');
    schema[name] ??= deeper
      ? { type: 'directory', children: schemaOf(files, `${folder}${name}/`) }
      : { type: 'file', content };
  }
  return schema;
}

function report(folder: string, created: readonly string[], kept: readonly string[]): string {
  const path = folder.startsWith('-') ? `./${folder}` : folder;
  const word = /^[\w./@-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
  return [
    ...created.map((file) => `create ${file}`),
    ...kept.map((file) => `keep   ${file}`),
    '',
    'Next:',
    ...(folder === '.' ? [] : [`  cd ${printableLine(word)}`]),
    '  npm install',
    '  npm start -- greet Ada',
    '  npm test',
  ].join('\n');
}
