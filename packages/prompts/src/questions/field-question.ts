import {
  type Field,
  holdsSecret,
  type Input,
  type PromptMeta,
  type Question,
} from '@polyverb/contracts';

/** How to write the types whose form a person cannot guess. */
const FORMS: Partial<Record<Field['type'], string>> = {
  array: 'separated by commas',
  date: 'YYYY-MM-DD',
  object: 'as JSON',
  record: 'as JSON',
};

function choicesOf(field: Field, { model: { union } }: Input): Question['choices'] {
  if (union?.discriminator !== field.name) {
    return field.type === 'array' ? field.item?.choices : field.choices;
  }
  return union.variants.map(({ value, description }) =>
    description ? { value, hint: description } : value,
  );
}

function kindOf(field: Field, choices: Question['choices']): Question['kind'] {
  if (holdsSecret(field)) return 'password';
  if (choices) return field.type === 'array' ? 'multiselect' : 'select';
  if (field.type === 'file') return 'path';
  return field.type === 'boolean' ? 'confirm' : 'text';
}

/** The question that asks for a field. `needed` is whether the run fails without an answer. */
export function questionFor(
  field: Field,
  input: Input,
  prompt: PromptMeta,
  needed: boolean,
): Question {
  const choices = prompt.choices ?? choicesOf(field, input);
  const kind = prompt.kind ?? kindOf(field, choices);
  const form = kind === 'text' && FORMS[takesJson(field) ? 'object' : field.type];
  const offersDefault = !needed && field.default !== undefined && !holdsSecret(field);
  return {
    name: field.name,
    kind,
    message: prompt.message ?? `${field.description ?? field.name}${form ? ` (${form})` : ''}`,
    ...((kind === 'select' || kind === 'multiselect') && { choices }),
    ...(offersDefault && { default: field.default }),
    ...(!needed && { optional: true }),
  };
}

const takesJson = ({ item }: Field): boolean => item?.type === 'object' || item?.type === 'record';

/** Whether a question was left unanswered. */
export function isBlank(answer: unknown): boolean {
  return answer === undefined || answer === '';
}

/** An answer in the `text` encoding. A list is typed with commas between its items, or as JSON. */
export function readAnswer(field: Field, answer: unknown): unknown {
  if (typeof answer !== 'string' || field.type === 'string' || field.type === 'unknown') {
    return answer;
  }
  const text = answer.trim();
  if (field.type !== 'array' || /^[[{]/.test(text)) return text;
  return text.split(',').flatMap((item) => item.trim() || []);
}
