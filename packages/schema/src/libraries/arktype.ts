import type { StandardSchemaV1 } from '@polyverb/contracts';
import { after } from '../awaitable.ts';
import {
  annotated,
  type Child,
  defaulted,
  enumOf,
  instanceOf,
  type Probe,
  type Rule,
  type Side,
  type Spec,
  UNKNOWN,
  unionOf,
} from '../spec.ts';
import { type Constraint, findingOf, type Issue, ruleOf } from './arktype-rules.ts';
import type { Library, Verdict } from './library.ts';

interface Property {
  key: string | symbol;
  value: Node;
  inner: { default?: unknown };
}

interface Structure {
  required?: Property[];
  optional?: Property[];
  index?: { signature: Node; value: Node }[];
  sequence?: {
    prefix?: Node[];
    defaultables?: [Node, unknown][];
    optionals?: Node[];
    variadic?: Node;
    postfix?: Node[];
  };
}

/** The parts of arktype's nodes that are read. Which of them exist depends on `kind`. */
interface Node extends StandardSchemaV1 {
  /** Its scope. */
  $: { config?: { locale?: unknown } };
  kind: string;
  meta: Record<string, unknown>;
  inner: { domain?: Node; proto?: Node; structure?: Structure; divisor?: Constraint };
  children: (Constraint & { kind: string })[];
  resolution: Node;
  branches: Node[];
  in: Node;
  out: Node;
  unit: unknown;
  domain: string;
  proto: { name: string };
}

function read(node: Node, side: Side): Spec {
  const { keyword, description, ...others } = node.meta;
  // The description of one of arktype's keywords ("an email address") is not the author's.
  const meta = keyword || description === undefined ? others : { ...others, description };
  const spec = annotated(bare(node, side), meta);
  if (meta.message === undefined) return node.$.config?.locale ? { ...spec, judges: true } : spec;
  return { ...spec, judges: true, message: () => tried(node, undefined).issues?.[0]?.message };
}

function tried(node: Node, value: unknown): { value?: unknown; issues?: Issue[] } {
  return node['~standard'].validate(value) as ReturnType<typeof tried>;
}

function bare(node: Node, side: Side): Spec {
  switch (node.kind) {
    case 'alias':
      return read(node.resolution, side);
    case 'morph':
      return side === 'input' ? morphed(node) : read(node.out, side);
    case 'union':
      return unionOf(node.branches.map((branch) => read(branch, side)));
    case 'unit':
      return enumOf([node.unit]);
    case 'proto':
      if (node.proto === Date) return { type: 'date' };
      if (node.proto === Array) return { type: 'array', item: () => UNKNOWN };
      return instanceOf(node.proto.name);
    case 'domain': {
      const { domain: type } = node;
      // To arktype, a list and a date are objects too.
      const keywords = { type: ['object', 'array', ...(side === 'output' ? ['string'] : [])] };
      if (type === 'object') return { type: 'record', item: () => UNKNOWN, keywords };
      if (type === 'number') return { type, infinite: true };
      return type === 'string' || type === 'bigint' ? { type } : UNKNOWN;
    }
    case 'intersection':
      return intersection(node, side);
    default:
      return UNKNOWN;
  }
}

/** Where a morph takes anything, only its far end says what is wanted. */
function morphed(node: Node): Spec {
  const from = read(node.in, 'input');
  const to = from.type === 'unknown' && !from.instance ? read(node.out, 'input') : UNKNOWN;
  return to.type === 'unknown' ? from : annotated({ ...to, probe: probeOf(node) }, from.meta);
}

function probeOf(node: Node): Probe {
  return (value) => {
    try {
      const { issues = [], value: result } = tried(node, value);
      const mistyped = Array.from(issues).some(({ code }) =>
        /^(domain|proto|unit|union)$/.test(code),
      );
      return { verdict: mistyped ? 'mistyped' : 'takes', value: result };
    } catch {
      return { verdict: 'throws' };
    }
  };
}

function intersection(node: Node, side: Side): Spec {
  const { domain, proto, structure, divisor } = node.inner;
  const basis = domain ?? proto;
  const spec = structure ? structured(node, structure, side) : basis ? bare(basis, side) : UNKNOWN;
  const rules = (): Rule[] =>
    node.children.flatMap((one) => ruleOf(one.kind, one, spec.type === 'string') ?? []);
  const isJson = node.children.some(({ meta }) => meta?.keyword === 'object.json');
  if (isJson) return { ...spec, keywords: { type: ['object', 'array'] } };
  return { ...spec, rules, ...(Number.isInteger(divisor?.rule) && { type: 'integer' }) };
}

function structured(source: Node, structure: Structure, side: Side): Spec {
  const { required = [], optional = [], index: indexes = [], sequence } = structure;
  const child =
    (node: Node): Child =>
    () =>
      read(node, side);
  const omissible =
    (node: Node): Child =>
    () => ({ ...read(node, side), optional: true });
  const withDefault =
    (node: Node, value: unknown): Child =>
    () => {
      const computed = typeof value === 'function';
      return defaulted(
        read(node, side),
        { read: () => (computed ? value() : value), computed },
        side,
      );
    };
  if (sequence) {
    const prefix = [
      ...(sequence.prefix ?? []).map(child),
      ...(sequence.defaultables ?? []).map(([node, value]) => withDefault(node, value)),
      ...(sequence.optionals ?? []).map(omissible),
    ];
    const { variadic, postfix = [] } = sequence;
    const others = (): Spec =>
      unionOf([variadic as Node, ...postfix].map((node) => read(node, side)));
    const item = variadic && (postfix.length > 0 ? others : child(variadic));
    return { type: 'array', source, item, prefix: prefix.length > 0 ? prefix : undefined };
  }
  const properties = [
    ...required.map(({ key, value }) => [key, child(value)] as const),
    ...optional.map(
      ({ key, value, inner }) =>
        [key, 'default' in inner ? withDefault(value, inner.default) : omissible(value)] as const,
    ),
  ].filter((entry): entry is [string, Child] => typeof entry[0] === 'string');
  const [index] = indexes;
  const item = index && child(index.value);
  // A signature that takes only some keys says nothing of the others.
  const lenient =
    index && (index.signature.kind !== 'domain' || index.signature.domain !== 'string');
  if (item && properties.length === 0) return { type: 'record', source, item, lenient };
  return { type: 'object', source, properties, item, lenient };
}

/** arktype. */
export const library: Library = {
  read(schema, side) {
    const spec = read(schema as unknown as Node, side);
    // `type({})` is the same as `type('object')`, and is how a command says that it takes nothing.
    return spec.type === 'record' && !spec.source && !spec.nullable && !spec.optional
      ? { ...spec, type: 'object', properties: [], keywords: undefined }
      : spec;
  },
  judge: (schema, value) =>
    after(
      schema['~standard'].validate(value),
      (result): Verdict =>
        result.issues ? { findings: Array.from(result.issues as Issue[], findingOf) } : result,
    ),
};
