import {
  type InvocationContext,
  type PolyverbError,
  RoutingError,
  ValidationError,
} from '@polyverb/contracts';
import { printable, stringifyJson } from '@polyverb/lib-text';
import { label, message } from './message.ts';

function debugging({ runtime }: InvocationContext): boolean {
  return !['', '0', 'false'].includes(runtime.env.DEBUG ?? '');
}

/** The stack of an error and of each of its causes. */
function trace(error: PolyverbError): string {
  const chain = new Set<unknown>();
  // An unexpected throw is only wrapped, so the wrapper's stack would tell nothing.
  let link: unknown =
    error.code === 'internal' && error.cause instanceof Error ? error.cause : error;
  for (; link !== undefined && !chain.has(link); link = Object(link).cause) chain.add(link);
  return [...chain].map((one) => Object(one).stack ?? message([one])).join('\nCaused by: ');
}

/** What an unexpected error's own message leaves out, as "fetch failed" does. */
function reasons(error: PolyverbError): string[] {
  const links = new Set<unknown>(error.code === 'internal' ? [error.cause] : []);
  let said = error.message;
  const lines: string[] = [];
  for (const link of links) {
    if (!(link instanceof Error)) continue;
    for (const inner of link instanceof AggregateError ? link.errors : [link.cause])
      links.add(inner);
    if (said.includes(link.message)) continue;
    said += `\n${link.message}`;
    lines.push(`Caused by: ${link.message}`);
  }
  return lines;
}

async function usage({ command }: InvocationContext): Promise<string> {
  const synopsis = await command.services.help?.usage(command);
  const hasHelp = command.options.some(({ owner, long }) => owner === 'builtin' && long === 'help');
  const text =
    (synopsis ? `Usage: ${synopsis}\n` : '') +
    (hasHelp ? `Run "${command.fullName} --help" for more.\n` : '');
  return text && `\n${printable(text)}`;
}

async function asText(ctx: InvocationContext, error: PolyverbError): Promise<string> {
  const advice = (suggestions: readonly string[]): string =>
    suggestions.map((text) => `  ${printable(ctx.redact(text))}\n`).join('');
  const issues =
    error instanceof ValidationError && error.issues.length > 0 ? error.issues : [error];
  const given = new Set(issues.flatMap((issue) => issue.suggestions ?? []));
  const parts = [
    ...issues.map((issue) => label(ctx, 'error', issue.message) + advice(issue.suggestions ?? [])),
    advice(error.suggestions.filter((suggestion) => !given.has(suggestion))),
  ];
  if (debugging(ctx)) parts.push(`\n${printable(ctx.redact(trace(error)))}\n`);
  else parts.push(advice(reasons(error)));
  if (error instanceof ValidationError || error instanceof RoutingError) {
    // The error matters more than a usage line that cannot be made.
    parts.push(await usage(ctx).catch(() => ''));
  }
  return parts.join('');
}

function asJson(ctx: InvocationContext, error: PolyverbError): string {
  const data = { ...error.toJSON(), stack: debugging(ctx) ? ctx.redact(trace(error)) : undefined };
  try {
    return `${stringifyJson({ error: data })}\n`;
  } catch {
    // Details that JSON cannot hold must not hide the error itself.
    return `${stringifyJson({ error: { ...data, details: undefined } })}\n`;
  }
}

/** `--jq` makes the result JSON, which says nothing of who reads the errors. */
function onlyFiltered({
  command,
  builtinOptions: { jq, json, format },
}: InvocationContext): boolean {
  return command.services.query !== undefined && jq !== undefined && !json && !format;
}

/** What stderr gets for an error. A person who cancelled, or a reader who left, needs no telling. */
export async function errorReport(
  ctx: InvocationContext,
  error: PolyverbError,
  textFormat: boolean,
): Promise<string> {
  const forPeople = textFormat || onlyFiltered(ctx);
  if (error.code === 'cancelled' && (forPeople || error.exitCode === 0)) return '';
  return forPeople ? asText(ctx, error) : asJson(ctx, error);
}
