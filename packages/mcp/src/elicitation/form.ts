import type { PrimitiveSchemaDefinition } from '@modelcontextprotocol/server';
import type { Field, PromptMeta, Question } from '@polyverb/contracts';

/** A form holds only flat values, so the other types are typed as text. */
const HINTS: Partial<Record<Field['type'], string>> = {
  array: 'separated by commas, or as JSON',
  date: 'YYYY-MM-DD',
  object: 'as JSON',
  record: 'as JSON',
};

function optionsOf(choices: NonNullable<Question['choices']>): { const: string; title: string }[] {
  return choices.map((choice) => {
    const { value, label } =
      typeof choice === 'object' && choice !== null ? choice : { value: choice, label: undefined };
    return { const: String(value), title: label ?? String(value) };
  });
}

function control(field: Field, prompt: PromptMeta): PrimitiveSchemaDefinition {
  const { type, default: preset } = field;
  const choices = prompt.choices ?? (type === 'array' ? field.item?.choices : field.choices);
  if (choices) {
    const options = optionsOf(choices);
    const titled = options.some((option) => option.const !== option.title);
    const values = options.map((option) => option.const);
    if (type === 'array') {
      const items = titled ? { anyOf: options } : { type: 'string' as const, enum: values };
      return {
        type,
        items,
        ...(Array.isArray(preset) && { default: preset.map(String) }),
      } as never;
    }
    const chosen = values.includes(String(preset)) && { default: String(preset) };
    return { type: 'string', ...(titled ? { oneOf: options } : { enum: values }), ...chosen };
  }
  if (type === 'boolean') return { type, ...(typeof preset === type && { default: !!preset }) };
  if (type === 'number' || type === 'integer') {
    return { type, ...(typeof preset === 'number' && { default: preset }) };
  }
  const hint = HINTS[type];
  return {
    type: 'string',
    ...(hint && { description: hint }),
    ...(typeof preset === 'string' && { default: preset }),
  };
}

/** The part of a form that asks for a field. */
export function formField(field: Field, prompt: PromptMeta): PrimitiveSchemaDefinition {
  return { ...control(field, prompt), title: prompt.message ?? field.description ?? field.name };
}

/** An answer in the `text` encoding, or `undefined` where it was left blank. */
export function readAnswer(field: Field, answer: unknown): unknown {
  if (answer === '' || answer === null) return undefined;
  if (field.type !== 'array' || typeof answer !== 'string') return answer;
  const text = answer.trim();
  return /^[[{]/.test(text) ? text : text.split(',').flatMap((item) => item.trim() || []);
}
