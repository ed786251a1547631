/** The items of a stream, since a request is sent whole. */
async function collected(value: unknown): Promise<unknown> {
  if (!(Symbol.asyncIterator in Object(value))) return value;
  const items: unknown[] = [];
  for await (const item of value as AsyncIterable<unknown>) items.push(item);
  return items;
}

/** Arguments as JSON, or with files as a form, whose part `$json` points at the others. */
export async function bodyOf(args: object = {}): Promise<string | FormData> {
  const input: Record<string, unknown> = { ...args };
  for (const name of Object.keys(input)) input[name] = await collected(input[name]);

  const files: [field: string, file: Blob][] = [];
  let field = '';
  const json = JSON.stringify(input, function (this: unknown, key, value) {
    if (this === input) field = key;
    if (value instanceof Blob) return { $file: files.push([field, value]) - 1 };
    if (typeof value === 'bigint') return String(value);
    if (value instanceof Map) return Object.fromEntries(value);
    return typeof value === 'object' && value?.[Symbol.iterator] && !Array.isArray(value)
      ? [...value]
      : value;
  });
  if (files.length === 0) return json;

  const form = new FormData();
  form.append('$json', json);
  // A part without a filename would be read as text.
  for (const [name, file] of files) form.append(name, file, (file as File).name || 'blob');
  return form;
}
