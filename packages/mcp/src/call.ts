import type { CallToolResult, InputRequiredResult } from '@modelcontextprotocol/server';
import type { AnyProgram } from '@polyverb/contracts';
import type { HandlerOptions } from '@polyverb/lib-http';
import { errorResult, filesResult, successResult, textBlocks } from './results.ts';
import { type Caller, type Produced, runCommand } from './run.ts';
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

/** Runs a tool. Whatever happens is a result; what the action printed follows as text. */
export function callTool(
  program: AnyProgram,
  { tool, ...call }: Call,
  options: HandlerOptions,
): Promise<CallToolResult | InputRequiredResult> {
  return runCommand<CallToolResult>(
    program,
    {
      ...call,
      command: tool.command,
      reply: (produced) => withPrinted(resultOf(tool, produced), produced.printed),
      fail: (error, printed) => withPrinted(errorResult(error), printed),
    },
    options,
  );
}
