import type { InputRequiredResult } from '@modelcontextprotocol/server';
import type { JsonSchema } from '@polyverb/contracts';
import { has } from './revision.ts';

interface Titled {
  readonly const: string;
  readonly title: string;
}

/** The first forms had no lists, gave titles to choices apart, and defaults to booleans alone. */
function plainControl(control: JsonSchema): JsonSchema {
  if (control.type === 'boolean') return control;
  const { default: _, oneOf, items, ...rest } = control;
  if (items) {
    const { anyOf, enum: untitled } = items as { anyOf?: Titled[]; enum?: string[] };
    const values = anyOf?.map((one) => one.const) ?? untitled ?? [];
    const description = `any of ${values.join(', ')}, separated by commas`;
    return { ...rest, type: 'string', description };
  }
  const options = oneOf as Titled[] | undefined;
  if (!options) return rest;
  return {
    ...rest,
    enum: options.map((one) => one.const),
    enumNames: options.map((one) => one.title),
  };
}

function plainForm({ message, requestedSchema }: JsonSchema): object {
  const { properties, ...schema } = requestedSchema as { properties: Record<string, JsonSchema> };
  const controls = Object.entries(properties).map(([name, one]) => [name, plainControl(one)]);
  return { message, requestedSchema: { ...schema, properties: Object.fromEntries(controls) } };
}

/** A request for input, with only the controls that a revision's forms have. */
export function formsFor(revision: string, result: InputRequiredResult): InputRequiredResult {
  if (has(revision, 'richForms')) return result;
  const requests = Object.entries(result.inputRequests ?? {}).map(([name, request]) => [
    name,
    { ...request, params: plainForm(Object(request.params)) },
  ]);
  return { ...result, inputRequests: Object.fromEntries(requests) };
}
