import {
  type ActionContext,
  ActionError,
  type Builder,
  quote,
  ValidationError,
} from '@polyverb/contracts';
import { field } from '@polyverb/lib-field';
import { storesOf } from '@polyverb/lib-files';
import { printableLine, shownAs } from '@polyverb/lib-text';
import { type Changes, changeLines } from '../imported/changes.ts';
import { importTool } from '../imported/install.ts';
import { importOrderOf } from '../imported/order.ts';
import { type Installed, install } from '../install/install.ts';
import { installFrom, reproduce } from '../install/reproduce.ts';
import { parseSource } from '../sources/source.ts';
import { notInstalled } from '../store/installed.ts';
import { locate, toolName } from '../store/locate.ts';
import { type Pin, samePin } from '../store/lockfile.ts';
import { Shelf } from '../store/shelf.ts';
import { importOptions, options } from './options.ts';

const { global, link, yes, allowScripts, inspect } = options;

function report(
  shelf: Shelf,
  name: string,
  pin: Pin,
  status: string,
  line: string,
  commands?: Changes,
): object {
  const { version, source } = pin;
  return shownAs(
    { name, version, source, scope: shelf.store.scope, status, ...(commands && { commands }) },
    [line, ...changeLines(commands)].map(printableLine).join('\n'),
  );
}

function changed(shelf: Shelf, { name, pin, earlier, changes }: Installed): object {
  const { version, source } = pin;
  if (!earlier) return report(shelf, name, pin, 'added', `Added ${name} ${version} from ${source}`);
  if (samePin(pin, earlier)) {
    return report(shelf, name, pin, 'unchanged', `${name} ${version} is up to date`);
  }
  if (earlier.source === source && earlier.version === version) {
    return report(shelf, name, pin, 'updated', `Updated ${name} ${version}`, changes);
  }
  const was =
    earlier.source === source ? earlier.version : `${earlier.version} (${earlier.source})`;
  const now = earlier.source === source ? version : `${version} (${source})`;
  return report(shelf, name, pin, 'updated', `Updated ${name} from ${was} to ${now}`, changes);
}

/** Shows a spinner for as long as the work takes. */
async function busy<T>(ctx: ActionContext, text: string, work: () => Promise<T>): Promise<T> {
  const spinner = ctx.runtime.error.isTTY ? ctx.out.spinner(text) : undefined;
  return work().finally(() => spinner?.stop());
}

/** The error for a tool that is not ours to change in this scope, which says where it is. */
function notHere(ctx: ActionContext, shelf: Shelf, name: string): Error {
  const other = locate([shelf.store, ...storesOf(ctx.runtime)], name);
  if (!other) return notInstalled([shelf.store], name, 'Run "polyverb list" to see what is.');
  const [whose, cure] = other.foreign
    ? [
        "in cli4ai's folder, which Polyverb never changes",
        'Use cli4ai, or add it with "polyverb add".',
      ]
    : other.scope === shelf.store.scope
      ? ['from a source that is not known', 'Add it again with "polyverb add SOURCE".']
      : other.scope === 'global'
        ? ['for you, and not in this project', 'Add --global.']
        : ['in this project, and not for you', 'Leave out --global.'];
  return new ActionError(`the tool ${quote(name)} is installed ${whose}`, {
    code: 'no_such_tool',
    suggestions: [cure],
  });
}

/** Defines `add`. */
export function add(command: Builder): Builder {
  const sources = field
    .array(field.string())
    .optional()
    .describe('A path, a tarball, a git URL or a name')
    .meta({ complete: 'file' });
  return command
    .configure({
      examples: [
        'polyverb add ./tools/weather',
        'polyverb add -g @acme/tickets@^2',
        'polyverb add --mcp https://mcp.example.com/mcp --name example',
      ],
    })
    .arguments(
      { sources, global, link, yes, allowScripts, inspect, ...importOptions },
      {
        positional: ['...sources'],
        exclusive: [['sources', 'mcp', 'openapi']],
        atLeastOne: [['sources', 'mcp', 'openapi']],
      },
    )
    .action(async function* (args, ctx) {
      const { sources = [], global, link, yes, allowScripts, inspect, name } = args;
      const order = { link, yes, allowScripts, inspect, name };
      const shelf = new Shelf(ctx, global);
      // Mistakes in these are found before anything is fetched.
      const wanted = sources.map((text) => parseSource(text, ctx.runtime));
      const imported = importOrderOf(args, ctx.runtime, shelf.project);
      if (imported && (link || inspect))
        throw new ValidationError(link ? '--link takes a folder' : '--inspect takes a package');
      if (name !== undefined && sources.length > 1)
        throw new ValidationError('--name is for one source');
      await shelf.locked();
      if (imported) {
        yield changed(shelf, await busy(ctx, 'Importing', () => importTool(ctx, shelf, imported)));
      }
      for (const source of wanted) {
        const work = (): Promise<Installed> => install(ctx, shelf, { ...order, source });
        yield changed(shelf, await busy(ctx, 'Installing', work));
      }
    });
}

/** Defines `update`. */
export function update(command: Builder): Builder {
  const tools = field.array(field.string()).default([]).describe('All of them, if none is named');
  return command
    .arguments({ tools, global, allowScripts }, { positional: ['...tools'] })
    .action(async function* ({ tools, global, allowScripts }, ctx) {
      const shelf = new Shelf(ctx, global);
      const pins = await shelf.pins();
      const names = tools.map(toolName);
      const unknown = names.find((name) => !pins.has(name));
      if (unknown !== undefined) throw notHere(ctx, shelf, unknown);
      if (pins.size === 0) ctx.out.warn('there is no tool to update here');
      for (const [name, pin] of pins) {
        if (names.length > 0 && !names.includes(name)) continue;
        const work = (): Promise<Installed> =>
          installFrom(ctx, shelf, [name, pin], { allowScripts });
        yield changed(shelf, await busy(ctx, `Updating ${name}`, work));
      }
    });
}

/** Defines `install`. */
export function installPinned(command: Builder): Builder {
  // Taken only to be refused with the cure, since this is how npm adds a package.
  const sources = field.array(field.string()).optional().meta({ hidden: true });
  return command
    .arguments({ sources, allowScripts }, { positional: ['...sources'] })
    .action(async function* (args, ctx) {
      if (args.sources?.length) {
        throw new ValidationError('install takes no source: it installs what polyverb.lock pins', {
          suggestions: ['Add a tool with "polyverb add SOURCE".'],
        });
      }
      const shelf = new Shelf(ctx);
      const pins = await shelf.locked();
      if (!pins) {
        throw new ActionError('there is no polyverb.lock in this project', {
          code: 'no_lockfile',
          suggestions: ['"polyverb add SOURCE" installs a tool, and writes one.'],
        });
      }
      for (const [name, pin] of pins) {
        const work = (): Promise<boolean> => reproduce(ctx, shelf, [name, pin], args.allowScripts);
        yield (await busy(ctx, `Installing ${name}`, work))
          ? report(shelf, name, pin, 'added', `Installed ${name} ${pin.version}`)
          : report(shelf, name, pin, 'unchanged', `${name} ${pin.version} is in place`);
      }
    });
}

/** Defines `remove`. */
export function remove(command: Builder): Builder {
  const tools = field.array(field.string()).describe('The names of the tools');
  return command.arguments({ tools, global }, { positional: ['...tools'] }).action(async function* (
    { tools, global },
    ctx,
  ) {
    const shelf = new Shelf(ctx, global);
    const names = new Set(tools.map(toolName));
    for (const name of names) if (!(await shelf.has(name))) throw notHere(ctx, shelf, name);
    for (const name of names) {
      await shelf.remove(name);
      yield shownAs({ name, scope: shelf.store.scope, status: 'removed' }, `Removed ${name}`);
    }
  });
}
