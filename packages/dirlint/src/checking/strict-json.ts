import { type Position, positionAt } from '@polyverb/lib-files';

/** The first comment or trailing comma in JSON that is otherwise sound, which `JSON.parse` would refuse. */
export async function beyondStrictJson(text: string): Promise<(Position & { message: string })[]> {
  const { visit } = await import('jsonc-parser');
  let first: { offset: number; what: string } | undefined;
  let comma = 0;
  visit(text, {
    onSeparator(_character, offset) {
      comma = offset;
    },
    onComment(offset) {
      first ??= { offset, what: 'comment' };
    },
    onError() {
      first ??= { offset: comma, what: 'trailing comma' };
    },
  });
  if (!first) return [];
  return [{ message: `strict JSON allows no ${first.what}`, ...positionAt(text, first.offset) }];
}
