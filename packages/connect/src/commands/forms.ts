import type { ElicitResult } from '@modelcontextprotocol/client';
import { type ActionContext, type JsonSchema, type Question, quote } from '@polyverb/contracts';
import { printable, printableLine } from '@polyverb/lib-text';
import { itemsOf, objectOf } from './foreign-schema.ts';

type Answer = NonNullable<ElicitResult['content']>[string];

const isNumeric = ({ type }: JsonSchema): boolean => type === 'number' || type === 'integer';

function choicesOf({ enum: values, enumNames, oneOf, anyOf }: JsonSchema): Question['choices'] {
  const titled = itemsOf(oneOf ?? anyOf).map(objectOf);
  const listed = itemsOf(values).map((value, at) => ({
    const: value,
    title: itemsOf(enumNames)[at],
  }));
  return [...titled, ...listed].map((one) => ({
    value: String(one.const),
    label: printableLine(String(one.title ?? one.const)),
  }));
}

function problemOf(schema: JsonSchema, answer: unknown): string | undefined {
  const outside = (
    size: number,
    least: unknown,
    most: unknown,
    words: string,
  ): string | undefined => {
    if (size < Number(least)) return `must ${words.replace('%', `at least ${least}`)}`;
    return size > Number(most) ? `must ${words.replace('%', `at most ${most}`)}` : undefined;
  };
  if (Array.isArray(answer))
    return outside(answer.length, schema.minItems, schema.maxItems, 'have % items');
  if (typeof answer !== 'string') return undefined;
  if (!isNumeric(schema)) {
    return outside([...answer].length, schema.minLength, schema.maxLength, 'be % characters long');
  }
  const number = answer.trim() === '' ? Number.NaN : Number(answer);
  if (!Number.isFinite(number)) return 'must be a number';
  if (schema.type === 'integer' && !Number.isInteger(number)) return 'must be an integer';
  return outside(number, schema.minimum, schema.maximum, 'be %');
}

function questionOf(name: string, schema: JsonSchema, required: boolean): Question {
  const { type, title = name, description, default: preset } = schema;
  const choices = choicesOf(type === 'array' ? objectOf(schema.items) : schema);
  const choosing = type === 'array' ? 'multiselect' : 'select';
  const optional = !required || preset !== undefined;
  return {
    name,
    kind: type === 'boolean' ? 'confirm' : choices?.length ? choosing : 'text',
    message: printableLine(description ? `${title} (${description})` : String(title)),
    ...(choices?.length && { choices }),
    default: isNumeric(schema) && preset !== undefined ? String(preset) : preset,
    optional,
    validate(answer) {
      if (answer !== undefined && answer !== '') return problemOf(schema, answer);
      return optional ? undefined : 'must not be empty';
    },
  };
}

/** Puts a server's form to the person who runs the command. Where there is none, it is cancelled. */
export async function fillForm(
  { ctx, input }: { ctx: ActionContext; input: Record<string, unknown> },
  { message, requestedSchema }: { message: string; requestedSchema?: unknown },
  signal: AbortSignal,
): Promise<ElicitResult> {
  const { properties, required } = objectOf(requestedSchema);
  const fields = Object.entries(objectOf(properties));
  // This is how a Polyverb server asks for consent, which `--yes` has given.
  if (input.yes === true && fields.length === 1 && fields[0]?.[0] === 'yes')
    return { action: 'accept', content: { yes: true } };
  const { prompter } = ctx.command.services;
  if (!prompter?.canAsk(ctx)) {
    ctx.out.warn(`the server asks ${quote(message)}, but this run is not interactive`);
    return { action: 'cancel' };
  }
  await ctx.runtime.error(`The server asks: ${printable(message)}\n`);
  if (fields.length === 0) {
    const question = {
      name: 'accept',
      kind: 'confirm',
      message: 'Agree?',
      default: false,
      signal,
    } as const;
    return (await prompter.ask(ctx, question))
      ? { action: 'accept', content: {} }
      : { action: 'decline' };
  }
  const answers: [string, Answer][] = [];
  for (const [name, given] of fields) {
    const schema = objectOf(given);
    const question = questionOf(name, schema, itemsOf(required).includes(name));
    const typed = await prompter.ask(ctx, { ...question, signal });
    const answer = typed === undefined || typed === '' ? question.default : typed;
    if (answer !== undefined)
      answers.push([name, isNumeric(schema) ? Number(answer) : (answer as Answer)]);
  }
  return { action: 'accept', content: Object.fromEntries(answers) };
}
