import {
  type ActionContext,
  ActionError,
  type Builder,
  type JsonSchema,
  type StandardSchemaV1,
  ValidationError,
} from '@polyverb/contracts';
import { isFileJson } from '@polyverb/lib-remote';
import { printableLine, Redactor } from '@polyverb/lib-text';
import { converse } from '../bridge/converse.ts';
import { type Message, RICH, type Value } from '../bridge/protocol.ts';
import { launchOf } from '../launch/prepare.ts';
import { runner } from '../launch/runners.ts';
import type { ToolCommand } from '../manifest/manifest.ts';
import type { Tool } from '../store/installed.ts';

type Values = Record<string, unknown>;

/** A schema that is only published. The program checks the values itself, with its real one. */
function published(schema: JsonSchema, optional = false): StandardSchemaV1<Values> {
  const copy = (): JsonSchema => structuredClone(schema);
  const standard = {
    version: 1,
    vendor: 'polyverb-toolbox',
    jsonSchema: { input: copy, output: copy },
    validate: (value: unknown) =>
      value === undefined && !optional ? { issues: [{ message: 'must be given' }] } : { value },
  };
  return { '~standard': standard } as StandardSchemaV1<Values>;
}

function asFile(value: unknown): unknown {
  if (!isFileJson(value)) return value;
  return new File([Buffer.from(value.base64, 'base64')], value.name, { type: value.type });
}

function unpacked({ value, rich, files }: Value): unknown {
  if (files) return Array.isArray(value) ? value.map(asFile) : asFile(value);
  return rich ? Object.defineProperty(value, RICH, { value: true }) : value;
}

/** Calls a command in a process of its program, and gives its items and then its result. */
async function* call(
  ctx: ActionContext,
  tool: Tool,
  command: ToolCommand,
  input: Values,
  type: 'call' | 'question' = 'call',
): AsyncGenerator<Message & { type: 'item' | 'result' }> {
  const launch = await launchOf(ctx, tool, [], { preload: runner('bridge.js') });
  const redactor = new Redactor();
  redactor.add(launch.secrets);
  const request = {
    type,
    path: command.path.join(' '),
    input,
    surface: ctx.surface,
    confirmed: command.confirm,
  } as const;
  const log = (line: string): unknown =>
    ctx.runtime.error(`${printableLine(redactor.text(line))}\n`);
  for await (const message of converse(ctx, launch, request, log)) {
    if (message.type === 'progress') {
      const { message: text, progress, total } = message.progress;
      ctx.progress.update({ message: text && redactor.text(text), progress, total });
    } else if (message.type === 'error') {
      const { message: text, issues, ...about } = message.error;
      const error = issues ? new ValidationError(issues, about) : new ActionError(text, about);
      redactor.error(error);
      throw error;
    } else {
      if (message.type === 'result' && message.exitCode !== 0) ctx.setExitCode(message.exitCode);
      yield { ...message, value: redactor.data(message.value) };
      if (message.type === 'result') return;
    }
  }
  throw new ActionError(
    `${tool.name} ended without an answer; the server's log has what it wrote`,
    {
      code: 'tool_failed',
      status: 502,
    },
  );
}

/** Has the program say what its `confirm` asks for this input, so that our own surfaces can ask it. */
async function questionOf(
  ctx: ActionContext,
  tool: Tool,
  command: ToolCommand,
  input: Values,
): Promise<string | false> {
  const messages = call(ctx, tool, command, input, 'question');
  const { value: question } = (await messages.next()).value;
  await messages.return(undefined);
  // Where an interceptor has answered instead, it is safer to ask than not to.
  return question === false || typeof question === 'string'
    ? question
    : `Run ${[tool.name, ...command.path].join(' ')}?`;
}

/** Defines a command of a Polyverb program, which gets the caller's input as data. */
export function programCommand(builder: Builder, tool: Tool, command: ToolCommand): Builder {
  const { mutation, inputSchema = {}, outputSchema, streams, mayReturnNothing } = command;
  const taking = builder.arguments(published(inputSchema)).configure({
    mutation,
    ...(command.confirm && { confirm: (args, ctx) => questionOf(ctx, tool, command, args) }),
  });
  const typed = (
    outputSchema ? taking.returns(published(outputSchema, mayReturnNothing)) : taking
  ) as typeof taking;
  async function* itemsOf(
    messages: AsyncIterable<Message & Value>,
    first?: Value,
  ): AsyncGenerator<unknown> {
    if (first) yield unpacked(first);
    for await (const message of messages) if (message.type === 'item') yield unpacked(message);
  }
  if (streams) {
    return typed.action(async function* (args, ctx) {
      yield* itemsOf(call(ctx, tool, command, args));
    });
  }
  // An action that is no generator may return a stream all the same.
  return typed.action(async (args, ctx) => {
    const messages = call(ctx, tool, command, args);
    const { value: first } = await messages.next();
    if (first.type === 'item') return itemsOf(messages, first);
    await messages.return(undefined);
    return first.streamed ? itemsOf(messages) : unpacked(first);
  });
}
