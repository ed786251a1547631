import { generateText, type LanguageModel } from 'ai';
import type { ToolSet as ToolSet5 } from 'ai5';
import type { ToolSet as ToolSet6 } from 'ai6';
import { createProgram } from 'polyverb';
import { tools as toolsOf } from 'polyverb/ai';
import { expectTypeOf } from 'vitest';
import * as z from 'zod';

declare const model: LanguageModel;

const program = createProgram('app').command('db', (db) =>
  db.command('up', (c) =>
    c.arguments(z.object({ steps: z.number() })).action(({ steps }) => ({ steps, at: new Date() })),
  ),
);
const tools = await program.tools();

expectTypeOf(await tools.db_up.execute({ steps: 1 })).toEqualTypeOf<{
  steps: number;
  at: string;
}>();
expectTypeOf(await toolsOf(program)).toEqualTypeOf(tools);
// @ts-expect-error no such tool
tools.db_down;

const [result] = (await generateText({ model, tools, prompt: '' })).staticToolResults;
expectTypeOf(result?.output.at).toEqualTypeOf<string | undefined>();
expectTypeOf(result?.input.steps).toEqualTypeOf<number | undefined>();
await generateText({ model, tools: { app: await program.tool() }, prompt: '' });
tools satisfies ToolSet5;
tools satisfies ToolSet6;

// @ts-expect-error the context is missing
program.context<{ user: string }>().tools();

const searching = await program.tools({ discovery: 'search' });
expectTypeOf((await searching.search_commands.execute({ query: 'db' })).total).toBeNumber();
expectTypeOf(await toolsOf(program, { discovery: 'search' })).toEqualTypeOf(searching);
await generateText({ model, tools: searching, prompt: '' });
searching satisfies ToolSet5;
// @ts-expect-error the context is missing
program.context<{ user: string }>().tools({ discovery: 'search' });
