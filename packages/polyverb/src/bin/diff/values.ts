import type { JsonSchema, ManifestCommand, ManifestField } from '@polyverb/contracts';
import { breaking, type Change, type Pair, safe, without } from './change.ts';
import { Comparison, type Finding } from './schema/comparison.ts';

/** What the revisions of two manifests mean for their comparison. */
export interface Revisions {
  /** Whether both have what revision 2 added. */
  readonly complete: boolean;
  /** Whether only the old one is of revision 1. */
  readonly respelled: boolean;
}

/** Whether a caller has to supply a field: not so a switch or a count, which are false or 0. */
export function isNeeded({ required, count, type }: ManifestField): boolean {
  return required && !count && type !== 'boolean';
}

function defaultOf(field: ManifestField): unknown {
  if (field.default !== undefined || !field.required) return field.default;
  return field.count ? 0 : field.type === 'boolean' ? false : undefined;
}

/** An input's schema with what only the fields tell, such as that one with a variable is required. */
function completed(
  object: JsonSchema,
  fields: readonly ManifestField[],
  flat: boolean,
): JsonSchema {
  const properties = new Map(Object.entries<JsonSchema>(Object(object.properties)));
  const required = [object.required ?? []].flat();
  for (const field of fields) {
    const own = properties.get(field.name);
    if (!own && !flat) continue;
    const preset = flat || own?.default === undefined ? defaultOf(field) : own.default;
    properties.set(field.name, { ...own, default: preset });
    if (isNeeded(field) && !(flat && field.variants)) required.push(field.name);
  }
  return { ...object, properties: Object.fromEntries(properties), required };
}

function inputOf(command: ManifestCommand, { complete }: Revisions): JsonSchema {
  const { inputSchema = {}, variantSchemas, fields } = command;
  if (!complete || !variantSchemas) return completed(inputSchema, fields, true);
  const anyOf = variantSchemas.map((variant) => completed(variant, fields, false));
  return { anyOf, $defs: inputSchema.$defs };
}

/** Revision 1 has no schema for each variant, but a field names the variants that it is in. */
function* compareVariants([before, after]: Pair<ManifestCommand>): Iterable<Change> {
  const known = before.fields.flatMap(({ choices = [] }) => choices);
  const kept = after.fields.flatMap(({ choices = [] }) => choices);
  for (const now of after.fields) {
    const { name, variants } = now;
    if (!variants) continue;
    const was = before.fields.find((field) => field.name === name);
    const lost = without(was?.variants, variants).filter((value) => kept.includes(value));
    const needing = variants.filter((value) => isNeeded(now) && known.includes(value));
    const needed = was && isNeeded(was) ? (was.variants ?? variants) : [];
    const tell = (kind: 'field' | 'required', text: string): Change => ({
      ...breaking(kind, `${name} ${text}`),
      field: name,
    });
    if (was && !was.variants) yield tell('field', `is now only for ${variants.join(', ')}`);
    if (lost.length > 0) yield tell('field', `is no longer for ${lost.join(', ')}`);
    const newly = without(needing, needed);
    if (newly.length > 0) yield tell('required', `is now required for ${newly.join(', ')}`);
  }
}

function placeOf(path: NonNullable<Finding['path']>): string {
  const steps = path.map((step) =>
    typeof step === 'number' ? `[${step}]` : step === '[]' ? step : `.${step}`,
  );
  return steps.join('').replace(/^\./, '');
}

function worded({ path = [], condition, ...change }: Finding, subject: string): Change {
  const where = condition ? `, where ${condition}` : '';
  const field = change.kind === 'result' ? undefined : path[0]?.toString();
  return { ...change, field, message: `${subject} ${change.message}${where}` };
}

/** What changed in the values that a command takes. */
export function* compareInputs(
  commands: Pair<ManifestCommand>,
  revisions: Revisions,
): Iterable<Change> {
  const schemas = [inputOf(commands[0], revisions), inputOf(commands[1], revisions)] as const;
  const comparison = new Comparison(schemas, { ...revisions, side: 'input' });
  for (const finding of comparison.compare(...schemas)) {
    yield worded(finding, placeOf(finding.path ?? []) || 'the input');
  }
  if (!revisions.complete) yield* compareVariants(commands);
}

/** What changed in the result of a command, as far as `.returns()` describes it. */
export function* compareResults(
  [before, after]: Pair<ManifestCommand>,
  revisions: Revisions,
): Iterable<Change> {
  if (revisions.complete && !before.streams !== !after.streams) {
    yield breaking('result', `the result is ${after.streams ? 'now' : 'no longer'} a stream`);
  }
  const [was, now] = [before.outputSchema, after.outputSchema];
  if (was && !now) yield breaking('result', 'the result no longer has a schema');
  if (now && !was) yield safe('result', 'the result now has a schema');
  if (!was || !now) return;
  const comparison = new Comparison([was, now], { ...revisions, side: 'result' });
  for (const finding of comparison.compare(was, now)) {
    const place = placeOf(finding.path ?? []);
    yield worded(finding, place ? `the result's ${place}` : 'the result');
  }
}
