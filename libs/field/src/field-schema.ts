import type {
  Choice,
  FieldMeta,
  StandardJSONSchemaV1,
  StandardSchemaV1,
} from '@polyverb/contracts';
import { overlay } from '@polyverb/contracts';
import { check, type ItemCheck } from './check.ts';
import type { FileLimits } from './file.ts';
import { jsonSchemaOf } from './json-schema.ts';

/** What a `field.*` schema is made of, for the schema adapter to read. */
export interface FieldDefinition extends FileLimits {
  readonly type: 'string' | 'number' | 'integer' | 'boolean' | 'enum' | 'array' | 'stream' | 'file';
  readonly choices?: readonly Choice[];
  readonly item?: StandardSchemaV1;
  readonly parse?: (text: string) => unknown;
  readonly optional?: boolean;
  readonly default?: () => unknown;
  /** Whether `default` is a function of the author's. */
  readonly computed?: boolean;
  readonly meta?: FieldMeta;
}

/** A small Standard Schema. Each method gives a new one. */
export interface FieldSchema<Input, Output = Input> {
  readonly '~standard': StandardSchemaV1.Props<Input, Output> &
    StandardJSONSchemaV1.Props<Input, Output>;
  readonly '~field': FieldDefinition;
  /** Lets it be left out. */
  optional(): FieldSchema<Input | undefined, Output | undefined>;
  /** Its value when it is left out. A function is called each time, and never for a description. */
  default(
    value: Exclude<Output, undefined> | (() => Exclude<Output, undefined>),
  ): FieldSchema<Input | undefined, Exclude<Output, undefined>>;
  /** Its line in help and in published schemas. */
  describe(description: string): this;
  /** Adds to its metadata. */
  meta(meta: FieldMeta): this;
}

class Schema {
  readonly '~field': FieldDefinition;

  constructor(definition: FieldDefinition) {
    this['~field'] = definition;
  }

  // A getter, because a large program declares many fields and uses few.
  get '~standard'(): FieldSchema<unknown>['~standard'] {
    const definition = this['~field'];
    return {
      version: 1,
      vendor: 'polyverb',
      validate: (value, options) =>
        check(definition, value, options?.libraryOptions?.checkItem as ItemCheck | undefined),
      jsonSchema: {
        input: (options) => jsonSchemaOf(definition, 'input', options),
        output: (options) => jsonSchemaOf(definition, 'output', options),
      },
    };
  }

  optional(): Schema {
    return new Schema({ ...this['~field'], optional: true });
  }

  default(value: unknown): Schema {
    // An action that changes its array must not change the next invocation's default.
    const copy = (): unknown => (Array.isArray(value) ? [...value] : value);
    const computed = typeof value === 'function';
    const make = computed ? (value as () => unknown) : copy;
    return new Schema({ ...this['~field'], optional: true, default: make, computed });
  }

  describe(description: string): Schema {
    return this.meta({ description });
  }

  meta(meta: FieldMeta): Schema {
    return new Schema({ ...this['~field'], meta: overlay(this['~field'].meta ?? {}, meta) });
  }
}

/** The schema of a definition. Its types are the caller's word. */
export function schemaOf<Input, Output>(definition: FieldDefinition): FieldSchema<Input, Output> {
  return new Schema(definition) as FieldSchema<Input, Output>;
}
