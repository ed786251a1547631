/**
 * The items of `[a,b]`, or nothing for any other text. Commas inside brackets, braces or a JSON
 * string belong to their item, so a JSON array reads as its author meant it.
 */
export function bracketList(text: string): string[] | undefined {
  if (text[0] !== '[' || text.at(-1) !== ']') return undefined;
  const inside = text.slice(1, -1);
  if (inside.trim() === '') return [];
  const items: string[] = [];
  let start = 0;
  let depth = 0;
  let quoted = false;
  for (let at = 0; at < inside.length; at++) {
    const char = inside[at];
    if (char === '"') quoted = !quoted;
    else if (quoted) at += char === '\\' ? 1 : 0;
    else if (char === '[' || char === '{') depth++;
    else if (char === ']' && depth === 0) return undefined;
    else if ((char === ']' || char === '}') && depth > 0) depth--;
    else if (char === ',' && depth === 0) {
      items.push(inside.slice(start, at));
      start = at + 1;
    }
  }
  items.push(inside.slice(start));
  return (quoted || depth > 0 ? inside.split(',') : items).map((item) => unquoted(item.trim()));
}

function unquoted(item: string): string {
  if (item[0] !== '"') return item;
  try {
    return JSON.parse(item);
  } catch {
    return item;
  }
}
