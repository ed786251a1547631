import type { InvocationContext } from '@polyverb/contracts';
import { chunksOf } from '@polyverb/lib-text';
import { textWriter } from './text-writer.ts';

export { withFilesRead } from '@polyverb/lib-text';

/** Writes the bytes of a file, no faster than the output takes them. */
export async function writeFile(ctx: InvocationContext, file: Blob | Response): Promise<void> {
  const writer = textWriter(ctx.runtime);
  for await (const chunk of chunksOf(file, ctx.signal)) await writer.item(chunk);
  // An empty file is no empty list.
  await writer.item(new Uint8Array());
  await writer.end(true);
}
