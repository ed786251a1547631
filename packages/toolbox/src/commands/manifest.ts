import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import {
  type ActionContext,
  ActionError,
  type Builder,
  quote,
  ValidationError,
} from '@polyverb/contracts';
import { field } from '@polyverb/lib-field';
import { resolvePath, writeAtomically } from '@polyverb/lib-files';
import { shownAs } from '@polyverb/lib-text';
import { converse } from '../bridge/converse.ts';
import type { Description } from '../bridge/describe.ts';
import { type JsonNode, jsonText, readJson } from '../json-file.ts';
import { inheritable } from '../launch/environment.ts';
import { lastWords } from '../launch/output.ts';
import { requireProgram } from '../launch/programs.ts';
import { entryWords, runner } from '../launch/runners.ts';
import {
  isToolName,
  MANIFEST_FILES,
  NAME_RULE,
  RUNTIMES,
  type ToolManifest,
} from '../manifest/manifest.ts';
import { isInside, portable } from '../paths.ts';

const FILE = 'polyverb.json';

/** The nearest folder above a file that is a tool's or a package's, or else the file's own. */
function folderOf(entry: string): string {
  for (let folder = dirname(entry); folder !== dirname(folder); folder = dirname(folder)) {
    const marks = [...MANIFEST_FILES, 'package.json'];
    if (marks.some((name) => existsSync(join(folder, name)))) return folder;
  }
  return dirname(entry);
}

async function describe(
  ctx: ActionContext,
  entry: string,
  runtime: ToolManifest['runtime'],
): Promise<Description> {
  const env = inheritable(ctx.runtime.env);
  const file = requireProgram(runtime, env);
  const args = entryWords({ runtime, file: FILE }, entry, runner('bridge.js'));
  const said: string[] = [];
  const messages = converse(ctx, { file, args, env }, { type: 'describe' }, (line) =>
    said.push(line),
  );
  for await (const message of messages) {
    if (message.type === 'result') return message.value as Description;
  }
  const words = said.length > 0 ? `. It wrote:\n${lastWords(said.join('\n'))}` : '';
  throw new ActionError(`${basename(entry)} ended without starting a Polyverb program${words}`, {
    code: 'bad_tool',
    suggestions: ['Name the file that calls cli(), and check that it runs.'],
  });
}

/** What the program says replaces what an earlier manifest said, and all else in that stays. */
function merged(
  program: Description,
  launch: Pick<ToolManifest, 'entry' | 'runtime'>,
  earlier: JsonNode | undefined,
  settings: JsonNode | undefined,
): { name: string; [key: string]: unknown } {
  const fact = (key: 'version' | 'description'): string | undefined =>
    program[key] ?? settings?.get(key).text() ?? earlier?.get(key).text();
  const made = {
    manifestVersion: 1,
    name: earlier?.get('name').text() ?? program.name,
    version: fact('version') ?? '0.0.0',
    description: fact('description'),
    ...launch,
    framework: 'polyverb',
    env: { ...program.env, ...earlier?.get('env').object() },
    mcp: earlier?.get('mcp').value ?? { enabled: true, transport: 'stdio' },
    commands: program.commands,
  };
  return { ...made, ...earlier?.object(), ...made };
}

/** Defines `manifest`. */
export function manifest(command: Builder): Builder {
  return command
    .arguments(
      {
        entry: field.string().describe('The file that calls cli()').meta({ complete: 'file' }),
        dir: field
          .string()
          .optional()
          .describe("The tool's folder; by default the nearest with a manifest or a package.json")
          .meta({ complete: 'directory', placeholder: 'folder' }),
        runtime: field.enum(RUNTIMES).optional().describe('What runs the entry; at first, node'),
      },
      { positional: ['entry'] },
    )
    .action(async (args, ctx) => {
      const entry = resolvePath(ctx.runtime, args.entry);
      const folder = args.dir === undefined ? folderOf(entry) : resolvePath(ctx.runtime, args.dir);
      if (!existsSync(entry) || !isInside(folder, entry)) {
        const problem = existsSync(entry) ? 'lies outside --dir' : 'does not exist';
        throw new ValidationError(
          `<entry> must be a file of the tool (${quote(args.entry)} ${problem})`,
        );
      }
      const path = join(folder, FILE);
      const earlier = (await readJson(path)) ?? (await readJson(join(folder, 'cli4ai.json')));
      if (earlier?.get('manifestVersion').value) earlier.get('manifestVersion').formatVersion(1);
      const runtime = args.runtime ?? earlier?.get('runtime').choice(RUNTIMES) ?? 'node';
      const program = await describe(ctx, entry, runtime);
      const settings = await readJson(join(folder, 'package.json'));
      const data = merged(program, { entry: portable(folder, entry), runtime }, earlier, settings);
      if (!isToolName(data.name)) {
        throw new ActionError(`the name of a tool must be ${NAME_RULE} (got ${quote(data.name)})`, {
          code: 'bad_tool',
          suggestions: [`Rename the program, or give it another "name" in ${FILE}.`],
        });
      }
      await writeAtomically(path, jsonText(data));
      const commands = Object.keys(program.commands);
      const count = commands.length === 1 ? '1 command' : `${commands.length} commands`;
      return shownAs(
        { path, name: data.name, commands },
        `Wrote ${portable(ctx.runtime.cwd ?? folder, path)} with ${count}`,
      );
    });
}
