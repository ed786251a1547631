import type { Option, ValueType } from '@polyverb/contracts';
import type { Json } from '@polyverb/lib-text';

/** A subcommand, as its parent lists it. */
export interface HelpCommand {
  readonly name: string;
  readonly aliases: readonly string[];
  /** The first paragraph of its description, or else its title. */
  readonly description?: string;
  readonly group?: string;
  readonly deprecated?: true | string;
  /** Whether it runs when no subcommand is named. */
  readonly default?: true;
  readonly builtin?: true;
  /** Whether it is a built-in that comes with `createProgram`. */
  readonly standard?: true;
  /** The labels of its positionals. A lazy command's are known only in `full` detail. */
  readonly positionals?: readonly string[];
}

/** A positional, an option, or a part of a nested object. */
export interface HelpField {
  /** Its key in the input, dotted inside an object. */
  readonly name: string;
  /** What the reader calls it: `--dry-run`, `<file>` or, for a remote caller, its name. */
  readonly label: string;
  /** The ways to write it as an option, with their dashes, short ones first. */
  readonly flags?: readonly string[];
  readonly negations?: readonly string[];
  /** Whether the author chose the negations. */
  readonly customNegation?: true;
  readonly type: ValueType;
  /** Stands for its value, such as `integer` or `key=value`. A switch has none. */
  readonly placeholder?: string;
  /** Whether it is a switch that may also take a value after `=`. */
  readonly optionalValue?: true;
  /** Whether that value may also be the next word. A plain switch then takes `true` or `false`. */
  readonly takesNextWord?: true;
  /** Whether its option takes several words. */
  readonly variadic?: true;
  /** What separates several items in one word. */
  readonly splitOn?: string;
  /** Whether it gets the words after `--`. */
  readonly afterDashes?: true;
  /** What it supplies to other fields, as one would type it. */
  readonly implies?: readonly string[];
  readonly repeatable?: true;
  readonly required: boolean;
  readonly description?: string;
  readonly choices?: readonly Json[];
  readonly default?: Json;
  /** The author's words in place of a default. */
  readonly defaultText?: string;
  readonly examples?: readonly Json[];
  readonly env?: readonly string[];
  /** Whether piped input fills it. */
  readonly stdin?: true;
  readonly secret?: true;
  readonly deprecated?: true | string;
  readonly group?: string;
  readonly owner: Option['owner'];
  /** Whether it is a built-in that comes with `createProgram`. */
  readonly standard?: true;
}

/** One object of a discriminated union, with the options that set it apart. */
export interface HelpVariant {
  /** The label of the field that chooses it. */
  readonly discriminator: string;
  readonly value: Json;
  /** In a nested union: the variants around it, the outermost first. */
  readonly within?: readonly Pick<HelpVariant, 'discriminator' | 'value'>[];
  readonly description?: string;
  readonly options: readonly HelpField[];
}

/** What a default command takes, as its parent shows it. */
export interface HelpDefault
  extends Pick<
    HelpPage,
    'positionals' | 'options' | 'variants' | 'exclusive' | 'together' | 'atLeastOne'
  > {
  readonly name: string;
}

/** A whole command line. */
export interface HelpExample {
  readonly command: string;
  readonly description?: string;
}

/** All that help says of one command. Every format is made from it, and `json` is this itself. */
export interface HelpPage {
  /** The path with the program's name before it. */
  readonly name: string;
  readonly path: string;
  readonly aliases: readonly string[];
  readonly title?: string;
  readonly description?: string;
  readonly version?: string;
  readonly deprecated?: true | string;
  readonly header?: string;
  readonly footer?: string;
  readonly usage: readonly string[];
  readonly commands: readonly HelpCommand[];
  readonly positionals: readonly HelpField[];
  readonly options: readonly HelpField[];
  readonly variants: readonly HelpVariant[];
  /** Lists of labels, of which at most one may be given. */
  readonly exclusive: readonly (readonly string[])[];
  /** Lists of labels, of which all or none must be given. */
  readonly together: readonly (readonly string[])[];
  /** Lists of labels, of which one or more must be given. */
  readonly atLeastOne?: readonly (readonly string[])[];
  readonly examples: readonly HelpExample[];
  /** The subcommand that runs when none is named, with what it takes beside this page's own. */
  readonly defaultCommand?: HelpDefault;
  /** The remote surface that it was written for, if any. */
  readonly surface?: string;
  /** In `full` detail, the pages of its subcommands. */
  readonly pages?: readonly HelpPage[];
}
