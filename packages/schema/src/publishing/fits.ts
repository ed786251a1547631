import type { JsonSchema } from '@polyverb/contracts';
import { resembles } from './text-formats.ts';

/** The keywords that we write. */
interface Written {
  $ref?: string;
  type?: string | string[];
  enum?: unknown[];
  anyOf?: JsonSchema[];
  allOf?: JsonSchema[];
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  multipleOf?: number;
  minLength?: number;
  maxLength?: number;
  pattern?: string;
  format?: string;
  minItems?: number;
  maxItems?: number;
  uniqueItems?: boolean;
  prefixItems?: JsonSchema[];
  items?: JsonSchema;
  properties?: Record<string, JsonSchema>;
  required?: string[];
  additionalProperties?: JsonSchema | false;
  'x-hidden'?: boolean;
}

const within = (size: number, least = -Infinity, most = Infinity): boolean =>
  size >= least && size <= most;

/** Whether a JSON value surely passes a schema that we wrote. Where it cannot tell, it says no. */
export function fits(value: unknown, schema: Written): boolean {
  const { type, anyOf, allOf = [] } = schema;
  if (schema.$ref || schema.enum?.includes(value) === false) return false;
  if (type && ![type].flat().some((name) => isOfType(value, name))) return false;
  if (anyOf && !anyOf.some((one) => fits(value, one))) return false;
  if (!allOf.every((one) => fits(value, one))) return false;
  if (typeof value === 'number') return numberFits(value, schema);
  if (typeof value === 'string') return textFits(value, schema);
  if (Array.isArray(value)) return listFits(value, schema);
  return typeof value !== 'object' || value === null || objectFits(value, schema);
}

function isOfType(value: unknown, type: string): boolean {
  if (type === 'integer') return Number.isInteger(value);
  return type === (value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value);
}

function numberFits(value: number, schema: Written): boolean {
  const { exclusiveMinimum = -Infinity, exclusiveMaximum = Infinity, multipleOf } = schema;
  if (multipleOf && value % multipleOf !== 0) return false;
  const inside = value > exclusiveMinimum && value < exclusiveMaximum;
  return inside && within(value, schema.minimum, schema.maximum);
}

function textFits(value: string, { minLength, maxLength, pattern = '', format }: Written): boolean {
  const matches = new RegExp(pattern, 'u').test(value) && resembles(format, value);
  return matches && within([...value].length, minLength, maxLength);
}

function listFits(list: readonly unknown[], schema: Written): boolean {
  const { prefixItems = [], items = {} } = schema;
  if (schema.uniqueItems && new Set(list).size < list.length) return false;
  const each = list.every((item, place) => fits(item, prefixItems[place] ?? items));
  return each && within(list.length, schema.minItems, schema.maxItems);
}

function objectFits(object: object, schema: Written): boolean {
  const { properties = {}, required = [], additionalProperties = {} } = schema;
  const each = Object.entries(object).every(([key, value]) => {
    const own = Object.hasOwn(properties, key) ? properties[key] : additionalProperties;
    // A hidden property is taken out before the schema is published.
    return own && !own['x-hidden'] && fits(value, own);
  });
  return each && required.every((key) => Object.hasOwn(object, key));
}
