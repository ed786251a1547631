import { cancelled, definitionError, PolyverbError, quote } from '@polyverb/contracts';
import { canAsk } from './asking.ts';
import type { Invocation } from './invocation.ts';

/** Whether `--yes` was given: the built-in option, or the command's own of that name. */
function saidYes({ command, builtinOptions, args }: Invocation): boolean {
  const option = command.options.find(({ names }) => names.includes('yes'));
  if (!option) return false;
  return (option.owner === 'builtin' ? builtinOptions : args)[option.field.name] === true;
}

async function questionOf(ctx: Invocation): Promise<string | false> {
  const { confirm } = ctx.command.config;
  const question = typeof confirm === 'function' ? await confirm(ctx.args, ctx) : confirm;
  if (question === false) return false;
  // A forgotten `return` must not pass for "there is nothing to ask".
  if (typeof question === 'string' && question) return ctx.redact(question);
  throw definitionError(`confirm must give a question or false (got ${quote(question)})`);
}

function unconfirmed(ctx: Invocation, question: string): PolyverbError {
  const cure =
    ctx.surface === 'mcp'
      ? 'Ask the user. If they agree, call again with yes: true.'
      : 'Nobody can be asked in this run. To agree, add --yes.';
  return new PolyverbError(`confirmation is needed: ${question}`, {
    code: 'unconfirmed',
    exitCode: 2,
    suggestions: [cure],
  });
}

async function consents(ctx: Invocation): Promise<boolean> {
  const { surface, options, command } = ctx;
  // A model's word counts only where its user cannot be asked.
  const given = surface === 'mcp' ? !options.confirm && ctx.input.yes === true : saidYes(ctx);
  const needed = options.confirm || surface === 'cli' || surface === 'repl' || surface === 'mcp';
  const message = needed && !given && (await questionOf(ctx));
  if (!message) return true;
  if (options.confirm) return options.confirm(message);
  if (!canAsk(ctx)) throw unconfirmed(ctx, message);
  const question = { name: 'confirm', kind: 'confirm', message, default: false } as const;
  return (await command.service('prompter').ask(ctx, question)) === true;
}

/** Enforces `confirm`, between validation and everything that acts. It returns only on consent. */
export async function confirm(ctx: Invocation): Promise<void> {
  if (!(await ctx.cancellation.race(() => consents(ctx), 0))) throw cancelled();
}
