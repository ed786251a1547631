import type { Feature } from '@polyverb/contracts';

/** What a program drops and keeps, by name. `*` stands for the standard commands and options. */
export type Builtins = Readonly<Record<string, boolean | undefined>>;

/** What `builtins` can drop in any program, beside whole features. */
export type Part = 'json' | 'format' | 'color' | 'suggestions' | 'autoOutput' | 'stdin' | 'signals';

/** An editor offers the known names, and a plugin's id is allowed too. */
type Name<Known extends string> = Known | (string & Record<never, never>);

/** The second argument of `createProgram`. */
export interface ProgramOptions<Builtin extends string = string> {
  /**
   * `false` drops every standard command and option but `--help` and `--version`, and a list keeps
   * those that it names as well. An object drops each name that is `false`; `'*'` is all the rest.
   */
  readonly builtins?:
    | boolean
    | readonly Name<Builtin | 'json' | 'format' | 'color'>[]
    | { readonly [Id in Name<Builtin | Part | '*'>]?: boolean };
}

/** Any way of writing `builtins`, as the object. */
export function builtinsOf(options: ProgramOptions | undefined): Builtins {
  const builtins = options?.builtins;
  if (builtins === false) return { '*': false };
  if (!Array.isArray(builtins)) return Object(builtins);
  return Object.fromEntries([['*', false], ...builtins.map((name) => [name, true])]);
}

/** A feature that comes with `createProgram`, with the commands and options that the program keeps. */
export function asStandard(feature: Feature, builtins: Builtins): Feature {
  const all = builtins['*'] !== false || builtins[feature.id];
  const kept = <Item extends { name: string }>(items: readonly Item[] = [], always: string[]) =>
    items
      .filter(({ name }) => all || builtins[name] || always.includes(name))
      .map((item) => ({ ...item, standard: true }));
  return {
    ...feature,
    options: kept(feature.options, ['help', 'version']),
    commands: kept(feature.commands, []),
  };
}
