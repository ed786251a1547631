import { ActionError, type Builder, type StandardSchemaV1 } from '@polyverb/contracts';
import { field } from '@polyverb/lib-field';
import { printable, Redactor } from '@polyverb/lib-text';
import { capture, lastWords } from '../launch/output.ts';
import { launchOf } from '../launch/prepare.ts';
import type { Parameter, ToolCommand } from '../manifest/manifest.ts';
import type { Tool } from '../store/installed.ts';
import { commanderWords } from './commander-words.ts';
import { keyOf, wordsOf } from './words.ts';

function schemaOf({ type, required, description, choices, variadic }: Parameter): StandardSchemaV1 {
  const one = choices ? field.enum(choices) : field[type]();
  const schema = (variadic ? field.array(one) : one).meta({ description });
  return required ? schema : schema.optional();
}

/** What a tool wrote: as data if it is JSON whose numbers a double holds, and otherwise as text. */
function resultOf(stdout: string): unknown {
  let exact = true;
  try {
    const data = JSON.parse(stdout, (_key, value) => {
      if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER) exact = false;
      return value;
    });
    // Alone, `1.10` is a version and `12e45` a commit: as numbers they would be spelled otherwise.
    if (exact && (typeof data !== 'number' || String(data) === stdout.trim())) return data;
  } catch {
    // It is text.
  }
  return stdout.replace(/\r?\n$/, '');
}

/** Defines a command that starts a tool with a command line, and gives what it wrote. */
export function plainCommand(builder: Builder, tool: Tool, command: ToolCommand): Builder {
  const fields = [...command.args, ...command.options].map((one) => [
    keyOf(command, one),
    schemaOf(one),
  ]);
  return (
    builder
      // Nothing is known of what it does, so it must not be reached by a GET.
      .configure({ mutation: command.mutation ?? true })
      .arguments(Object.fromEntries(fields) as Record<string, StandardSchemaV1>, {
        autoAlias: false,
      })
      .action(async (args, ctx) => {
        const { manifest } = tool;
        const words = manifest.commander
          ? commanderWords(command, args)
          : wordsOf(manifest, command, args);
        const launch = await launchOf(ctx, tool, words);
        const { exitCode, stdout, stderr } = await capture(ctx, launch);
        const redactor = new Redactor();
        redactor.add(launch.secrets);
        const [result, said] = [redactor.data(resultOf(stdout)), redactor.text(stderr)];
        if (said) await ctx.runtime.error(printable(said));
        if (exitCode === 0) return result;
        const reason = said.trim() && `: ${lastWords(said)}`;
        const what = [tool.name, ...command.path].join(' ');
        throw new ActionError(`${what} exited with ${exitCode}${reason}`, {
          code: 'tool_failed',
          details: { exitCode, ...(result !== '' && { output: result }) },
        });
      })
  );
}
