import type { StandardSchemaV1 } from '@standard-schema/spec';
import { ValidationError } from './errors.ts';

/** Applies any Standard Schema: gives its output, or throws a `ValidationError`. */
export async function validate<Schema extends StandardSchemaV1>(
  schema: Schema,
  value: unknown,
): Promise<StandardSchemaV1.InferOutput<Schema>> {
  const result = await schema['~standard'].validate(value);
  if (!result.issues) return result.value;
  throw new ValidationError(
    Array.from(result.issues, (issue) => {
      const path = Array.from(issue.path ?? [], (step) => {
        const key = typeof step === 'object' ? step.key : step;
        return typeof key === 'number' ? key : String(key);
      });
      const message = path.length > 0 ? `${path.join('.')}: ${issue.message}` : issue.message;
      return { path, message, kind: 'invalid' };
    }),
  );
}
