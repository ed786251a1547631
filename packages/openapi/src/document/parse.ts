import { fileError, parseJson, syntaxError } from '@polyverb/lib-files';

const MAX_DEPTH = 500;

/** The data in a text of JSON or YAML. */
export async function parseDocument(text: string, file: string): Promise<unknown> {
  if (!/^\s*(\{|\/[/*])/.test(text)) return parseYaml(text, file);
  try {
    return JSON.parse(text);
  } catch {
    // This one is slower, but takes comments, and says where a mistake is.
    return parseJson(await import('jsonc-parser'), text, { file, maxDepth: MAX_DEPTH }).value;
  }
}

/** `yaml`, which reads Polyverb's small files, takes several times as long as js-yaml. */
async function parseYaml(text: string, file: string): Promise<unknown> {
  const { load, CORE_SCHEMA, mergeTag, YAMLException } = await import('js-yaml');
  try {
    return load(text, { schema: CORE_SCHEMA.withTags(mergeTag), maxDepth: MAX_DEPTH });
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const { mark, reason } = error;
    if (!mark) throw fileError(file, undefined, reason);
    throw syntaxError(file, text, { line: mark.line + 1, column: mark.column + 1 }, reason, []);
  }
}
