import { type AsJson, createClient, type FileJson } from '@polyverb/client';
import { expectTypeOf } from 'vitest';
import type { program } from './program.ts';

const client = createClient<typeof program>('http://127.0.0.1');

expectTypeOf(await client.run('tasks add', { title: 'a', due: new Date() })).toEqualTypeOf<{
  title: string;
  due: string | undefined;
  big: string | undefined;
  tags: string[];
}>();
expectTypeOf(await client.api().tasks.clear()).toEqualTypeOf<null>();
expectTypeOf(await client.api().count()).toEqualTypeOf<
  AsyncIterable<{ ok: boolean; at: string; text: string }>
>();
expectTypeOf(await client.run('join', { parts: [new Blob([])], name: 'a' })).toEqualTypeOf<File>();
expectTypeOf(await client.run('raw')).toEqualTypeOf<Response>();

const job = await client.start('join', { parts: [new Blob([])], name: 'a' }, { key: 'a' });
expectTypeOf(await client.wait(job)).toEqualTypeOf<File>();
expectTypeOf(await client.wait(await client.job(job))).toEqualTypeOf<File>();
expectTypeOf(await client.wait(job.id)).toEqualTypeOf<unknown>();

type Tree = { at: Date; children: Tree[] };
expectTypeOf<AsJson<Tree>['children'][number]['at']>().toEqualTypeOf<string>();
expectTypeOf<
  AsJson<{ f: File; m: Map<string, bigint>; t: [Date, undefined]; u: unknown; go(): void }>
>().toEqualTypeOf<{
  f: FileJson;
  m: Record<string, string>;
  t: [string, null];
  u: unknown;
}>();

// @ts-expect-error There is no such command.
client.run('tasks ad');
// @ts-expect-error A group has no action.
client.run('tasks');
// @ts-expect-error The title is required.
client.api().tasks.add();
// @ts-expect-error A job's arguments are checked too.
client.start('tasks add', {});
// @ts-expect-error A path is no file.
client.run('join', { parts: ['a.txt'], name: 'a' });
