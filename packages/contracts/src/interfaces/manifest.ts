import type { Field, JsonSchema, PromptMeta, ValueType } from './field.ts';
import type { CommandConfig, RemoteSurface } from './metadata.ts';

/** What a manifest holds beyond what help shows. */
export interface ManifestOptions {
  /** Hidden commands and fields. */
  readonly includeHidden?: boolean;
  /** How each field is asked for. */
  readonly includePrompts?: boolean;
}

/** A field, as a manifest lists it. */
export interface ManifestField
  extends Pick<
    Field,
    | 'name'
    | 'required'
    | 'default'
    | 'description'
    | 'placeholder'
    | 'examples'
    | 'group'
    | 'deprecated'
    | 'hidden'
    | 'secret'
    | 'defaultText'
    | 'count'
    | 'configKey'
    | 'choices'
    | 'variants'
    | 'optionalValue'
    | 'splitOn'
    | 'bracketList'
    | 'implies'
    | 'filePath'
  > {
  readonly type: ValueType;
  /** Every way to write it, with the dashes. */
  readonly options: readonly string[];
  readonly negations?: readonly string[];
  /** Its place among the positionals. */
  readonly position?: number;
  /** Whether it is the positional that takes the spare words. */
  readonly variadic?: boolean;
  /** Whether its option takes several words: the field's `variadic` metadata. */
  readonly variadicOption?: boolean;
  /** Whether it gets the words after `--`. */
  readonly afterDashes?: boolean;
  /** The limits on each file that it takes, by that file's place: `photo`, `pages[].scan`. */
  readonly files?: Readonly<Record<string, Pick<Field, 'maxBytes' | 'types'>>>;
  readonly global?: boolean;
  readonly stdin?: boolean;
  readonly env?: readonly string[];
  /** `dynamic` stands for a function. */
  readonly prompt?: PromptMeta & { readonly dynamic?: true };
}

/** A command, as a manifest lists it. */
export interface ManifestCommand
  extends Omit<
    CommandConfig,
    'theme' | 'expose' | 'confirm' | 'versionFlags' | 'header' | 'footer' | 'schedule'
  > {
  readonly name: string;
  readonly path: string;
  readonly aliases: readonly string[];
  readonly runnable: boolean;
  /** Whether its action is an async generator. */
  readonly streams?: boolean;
  /** The built-in commands and options that it has, as they are typed: `help`, `--json`. */
  readonly builtins?: readonly string[];
  /** Its question, or `true` where a function gives that. */
  readonly confirm?: string | true;
  readonly expose: Readonly<Record<RemoteSurface, boolean>>;
  readonly fields: readonly ManifestField[];
  readonly exclusive?: readonly (readonly string[])[];
  readonly together?: readonly (readonly string[])[];
  readonly atLeastOne?: readonly (readonly string[])[];
  readonly passthrough?: boolean | 'unknown';
  readonly inputSchema?: JsonSchema;
  /** Where the input is a union, each variant. Their references lead into `inputSchema`. */
  readonly variantSchemas?: readonly JsonSchema[];
  readonly outputSchema?: JsonSchema;
  readonly commands: readonly ManifestCommand[];
}

/** A whole program as JSON. `$schema` is the module path of the JSON Schema that describes it. */
export interface Manifest extends ManifestCommand {
  readonly $schema: string;
  readonly manifestVersion: 1;
  /** Rises when manifests say more, or spell a schema in another way. Revision 1 leaves it out. */
  readonly revision?: number;
}

/** What a published schema leaves out. */
export interface InputSchemaOptions {
  /** Includes hidden commands and fields. */
  readonly includeHidden?: boolean;
  /** Leaves out `secret` fields, as for a remote caller. */
  readonly withoutSecrets?: boolean;
}

/** Something wrong in a program's definition. */
export interface Mistake {
  /** The command's path. */
  readonly command: string;
  readonly message: string;
}
