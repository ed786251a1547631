import type { CallToolResult, InputRequiredResult } from '@modelcontextprotocol/server';
import type { AnyProgram, JobRecord } from '@polyverb/contracts';
import type { HandlerOptions } from '@polyverb/lib-http';
import { errorResult, filesResult, successResult, textBlocks } from './results.ts';
import { type Caller, type Produced, type Run, runCommand } from './run.ts';
import { takesTasks, taskOf } from './tasks/task.ts';
import type { CommandTool } from './tools.ts';

/** One request to run a tool, and who made it. */
export interface Call extends Caller {
  readonly tool: CommandTool;
  readonly input: unknown;
}

function withPrinted(result: CallToolResult, printed: string): CallToolResult {
  return { ...result, content: [...result.content, ...textBlocks(printed)] };
}

function resultOf(tool: CommandTool, produced: Produced): CallToolResult {
  const { result, streamed, files, exitCode } = produced;
  const made = files ? filesResult(tool, result) : successResult(tool, result, streamed);
  if (exitCode === 0) return made;
  return { ...made, isError: true, _meta: { 'polyverb/exitCode': exitCode } };
}

/** How a tool's call is answered. What the action printed follows as text. */
export function toolReplies(tool: CommandTool): Pick<Run<CallToolResult>, 'reply' | 'fail'> {
  return {
    reply: (produced) => withPrinted(resultOf(tool, produced), produced.printed),
    fail: (error, printed) => withPrinted(errorResult(error), printed),
  };
}

/** The SDK's types know no task among a tool's results. */
const asTask = (job: JobRecord): CallToolResult =>
  ({ resultType: 'task', ...taskOf(job) }) as object as CallToolResult;

/** Runs a tool, or starts it as a task. Whatever happens is a result. */
export function callTool(
  program: AnyProgram,
  { tool, ...call }: Call,
  options: HandlerOptions,
): Promise<CallToolResult | InputRequiredResult> {
  const { command } = tool;
  const started = command.config.background && takesTasks(call.request) ? asTask : undefined;
  return runCommand(program, { ...call, command, started, ...toolReplies(tool) }, options);
}
