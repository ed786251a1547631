import {
  type Builder,
  type Command,
  quote,
  type Runtime,
  ValidationError,
} from '@polyverb/contracts';
import { field } from '@polyverb/lib-field';
import { completesPath } from '../command-path.ts';
import { pageOf } from '../model/page.ts';
import type { HelpPage } from '../model/types.ts';
import { locate, show } from '../render.ts';
import { type ManFile, view, writePages } from './files.ts';
import { manPage, pageName } from './man-page.ts';

/** Today, unless a reproducible build has fixed the time. */
function dateOf({ SOURCE_DATE_EPOCH: epoch }: Runtime['env']): string {
  if (epoch && !/^\d{1,11}$/.test(epoch)) {
    throw new ValidationError(
      `SOURCE_DATE_EPOCH must be a number of seconds (got ${quote(epoch)})`,
      {
        suggestions: ['Set it to a Unix time, or unset it to date the pages today.'],
      },
    );
  }
  return new Date(epoch ? Number(epoch) * 1000 : Date.now()).toISOString().slice(0, 10);
}

/** The page of a command, then those of the commands below it that the help holds. */
function filesOf(page: HelpPage, program: string, date: string, parent?: string): ManFile[] {
  const below =
    page.pages?.map(({ name }) => name) ??
    page.commands.flatMap(({ name, builtin }) => (builtin ? [] : `${page.name} ${name}`));
  const related = [...(parent ? [parent] : []), ...below.sort()];
  const roff = manPage(page, { program, date, related });
  return [
    { command: page.name, name: `${pageName(page.name)}.1`, roff },
    ...(page.pages ?? []).flatMap((child) => filesOf(child, program, date, page.name)),
  ];
}

/** Defines the built-in `man [command...]`. */
export function manCommand(builder: Builder, root: Command): Builder {
  const fields = {
    command: field.array(field.string()).default([]).describe('The command to describe'),
    out: field.string().optional().describe('Write its page and those below it to this folder'),
  };
  return builder
    .arguments(fields, {
      positional: ['...command'],
      fields: { command: completesPath(root), out: { placeholder: 'DIR', complete: 'directory' } },
    })
    .action(async ({ command: words, out }, { runtime, surface }) => {
      const command = await locate(root, words);
      const page = await pageOf(command, { detail: out === undefined ? 'standard' : 'full' });
      const files = filesOf(page, root.name, dateOf(runtime.env), command.parent?.fullName);
      if (out !== undefined) return writePages(files, out, runtime);
      const [file] = files as [ManFile];
      const read =
        surface === 'cli' && runtime.output.isTTY && (runtime.format ?? 'text') === 'text';
      if (!read) return file.roff;
      return (await view(file, runtime.env)) ? undefined : show(command, runtime);
    });
}
