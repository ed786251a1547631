import { ConfigError, MASK, type StandardSchemaV1 } from '@polyverb/contracts';
import type { DataPath } from '@polyverb/lib-files';
import { valueAt } from './plain-data.ts';

/** Applies the `schema` option. `describe` names the place of a problem. */
export async function applySchema(
  schema: StandardSchemaV1,
  input: object,
  describe: (path: DataPath) => string,
): Promise<unknown> {
  const result = await schema['~standard'].validate(input);
  if (!result.issues) return result.value;
  const lines = Array.from(result.issues, (issue) => {
    const path = Array.from(issue.path ?? [], (step) =>
      String(typeof step === 'object' ? step.key : step),
    );
    return `${describe(path)}: ${withoutValue(issue.message, valueAt(input, path))}`;
  });
  throw new ConfigError(lines.join('\n'));
}

/** Some libraries quote what they received, and nothing tells here whether that is a secret. */
function withoutValue(message: string, value: unknown): string {
  if (typeof value !== 'string' || value === '') return message;
  return message.replaceAll(JSON.stringify(value), MASK).replaceAll(`"${value}"`, MASK);
}
