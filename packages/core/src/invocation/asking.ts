import {
  type Awaitable,
  definitionError,
  type InvocationContext,
  PolyverbError,
  type Question,
  quote,
} from '@polyverb/contracts';

/** A question of any kind, as `ctx.ask` gets it. */
export type AskedQuestion = Partial<Omit<Question, 'validate' | 'optional'>> & {
  readonly message: string;
  validate?(answer: unknown): Awaitable<string | undefined>;
};

/** Whether anyone is there to answer, and may be asked. */
export function canAsk(ctx: InvocationContext): boolean {
  return ctx.command.services.prompter?.canAsk(ctx) ?? false;
}

function nobodyToAsk(
  { surface, builtinOptions }: InvocationContext,
  message: string,
): PolyverbError {
  const hint =
    builtinOptions.interactive === false
      ? 'Run it without --no-interactive.'
      : 'Run it in a terminal.';
  return new PolyverbError(`cannot ask ${quote(message)}, as this run is not interactive`, {
    code: 'not_interactive',
    exitCode: 2,
    suggestions: surface === 'cli' || surface === 'repl' ? [hint] : [],
  });
}

/** `ctx.ask`: the answer of whoever is there, or else the default. */
export async function ask(ctx: InvocationContext, asked: AskedQuestion): Promise<unknown> {
  if (typeof asked?.message !== 'string') {
    throw definitionError("ctx.ask takes a question, such as { message: 'Your name?' }");
  }
  const { message, name = message, kind = 'text', choices, default: preset } = asked;
  if (kind.endsWith('select') && !choices?.length) {
    throw definitionError(`the question ${quote(message)} is a ${kind}, so it needs choices`);
  }
  if (preset !== undefined && !canAsk(ctx)) return preset;
  const prompter = ctx.command.service('prompter');
  if (!prompter.canAsk(ctx)) throw nobodyToAsk(ctx, message);

  const typed = kind !== 'confirm' && !kind.endsWith('select');
  const orDefault = (given: unknown): unknown =>
    given === undefined || (typed && given === '') ? preset : given;
  const given = await prompter.ask(ctx, {
    ...asked,
    name,
    kind,
    message: ctx.redact(message),
    ...(preset !== undefined && { optional: true }),
    validate(answer) {
      const value = orDefault(answer);
      return value === undefined ? 'must not be empty' : asked.validate?.(value);
    },
  });
  const answer = orDefault(given);
  if (kind === 'password') ctx.redactor.add(answer);
  return answer;
}
