import { after } from '../awaitable.ts';
import {
  annotated,
  type Child,
  defaulted,
  enumOf,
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
  index?: { value: Node }[];
  sequence?: {
    prefix?: Node[];
    defaultables?: [Node, unknown][];
    optionals?: Node[];
    variadic?: Node;
  };
}

/** The parts of arktype's nodes that are read. Which of them exist depends on `kind`. */
interface Node {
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
  proto: unknown;
}

function read(node: Node, side: Side): Spec {
  const { keyword, description, ...others } = node.meta;
  // The description of one of arktype's keywords ("an email address") is not the author's.
  const meta = keyword || description === undefined ? others : { ...others, description };
  const spec = annotated(bare(node, side), meta);
  return meta.message === undefined ? spec : { ...spec, judges: true };
}

function bare(node: Node, side: Side): Spec {
  switch (node.kind) {
    case 'alias':
      return read(node.resolution, side);
    case 'morph':
      return read(side === 'input' ? node.in : node.out, side);
    case 'union':
      return unionOf(node.branches.map((branch) => read(branch, side)));
    case 'unit':
      return enumOf([node.unit]);
    case 'proto':
      if (node.proto === Date) return { type: 'date' };
      return node.proto === Array ? { type: 'array', item: () => UNKNOWN } : UNKNOWN;
    case 'domain': {
      const { domain: type } = node;
      if (type === 'object') return { type: 'record', item: () => UNKNOWN };
      return type === 'string' || type === 'number' || type === 'bigint' ? { type } : UNKNOWN;
    }
    case 'intersection':
      return intersection(node, side);
    default:
      return UNKNOWN;
  }
}

function intersection(node: Node, side: Side): Spec {
  const { domain, proto, structure, divisor } = node.inner;
  const basis = domain ?? proto;
  const spec = structure ? structured(node, structure, side) : basis ? bare(basis, side) : UNKNOWN;
  const rules = (): Rule[] =>
    node.children.flatMap((one) => ruleOf(one.kind, one, spec.type === 'string') ?? []);
  return { ...spec, rules, ...(Number.isInteger(divisor?.rule) && { type: 'integer' }) };
}

function structured(source: Node, structure: Structure, side: Side): Spec {
  const { required = [], optional = [], index: [index] = [], sequence } = structure;
  const child =
    (node: Node): Child =>
    () =>
      read(node, side);
  const omissible =
    (node: Node): Child =>
    () => ({ ...read(node, side), optional: true });
  const withDefault =
    (node: Node, value: unknown): Child =>
    () =>
      defaulted(read(node, side), () => (typeof value === 'function' ? value() : value), side);
  if (sequence) {
    const prefix = [
      ...(sequence.prefix ?? []).map(child),
      ...(sequence.defaultables ?? []).map(([node, value]) => withDefault(node, value)),
      ...(sequence.optionals ?? []).map(omissible),
    ];
    const item = sequence.variadic && child(sequence.variadic);
    return { type: 'array', source, item, prefix: prefix.length > 0 ? prefix : undefined };
  }
  const properties = [
    ...required.map(({ key, value }) => [key, child(value)] as const),
    ...optional.map(
      ({ key, value, inner }) =>
        [key, 'default' in inner ? withDefault(value, inner.default) : omissible(value)] as const,
    ),
  ].filter((entry): entry is [string, Child] => typeof entry[0] === 'string');
  const item = index && child(index.value);
  if (item && properties.length === 0) return { type: 'record', source, item };
  return { type: 'object', source, properties, item };
}

/** arktype. */
export const library: Library = {
  read(schema, side) {
    const spec = read(schema as unknown as Node, side);
    // `type({})` is the same as `type('object')`, and is how a command says that it takes nothing.
    return spec.type === 'record' && !spec.source
      ? { ...spec, type: 'object', properties: [] }
      : spec;
  },
  judge: (schema, value) =>
    after(
      schema['~standard'].validate(value),
      (result): Verdict =>
        result.issues ? { findings: Array.from(result.issues as Issue[], findingOf) } : result,
    ),
};
