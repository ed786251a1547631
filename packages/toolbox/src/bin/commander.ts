// Reads the definitions of a program on commander 8 or later. Those that start with `_` have no public form.
import type { Parameter } from '../manifest/manifest.ts';

interface Value {
  readonly description?: string;
  readonly required: boolean;
  readonly variadic: boolean;
  readonly argChoices?: readonly string[];
  readonly defaultValue?: unknown;
  readonly parseArg?: unknown;
}

interface Argument extends Value {
  readonly name: string | (() => string);
}

interface Option extends Value {
  readonly long?: string;
  readonly short?: string;
  readonly optional: boolean;
  readonly mandatory?: boolean;
  readonly hidden?: boolean;
  readonly envVar?: string;
}

/** A `Command` of commander. */
export interface Commander {
  name(): string;
  description(): string | undefined;
  aliases?(): string[];
  readonly commands: readonly Commander[];
  readonly options: readonly Option[];
  readonly registeredArguments?: readonly Argument[];
  readonly _args?: readonly Argument[];
  readonly _actionHandler?: unknown;
  readonly _executableHandler?: boolean;
  readonly _allowExcessArguments?: boolean;
  readonly _usage?: string;
  readonly _hidden?: boolean;
  readonly _version?: string;
  readonly _versionOptionName?: string;
}

const NUMERIC: readonly unknown[] = [Number, parseInt, parseFloat];

function typeOf({
  description,
  variadic,
  argChoices,
  defaultValue,
  parseArg,
}: Value): Omit<Parameter, 'name' | 'required'> {
  const numeric = !argChoices && (typeof defaultValue === 'number' || NUMERIC.includes(parseArg));
  return {
    description: description || undefined,
    type: numeric ? 'number' : 'string',
    choices: argChoices,
    variadic: variadic || undefined,
  };
}

function optionsOf(command: Commander, depth: number): Parameter[] {
  return command.options.flatMap((option) => {
    const flag = option.long ?? option.short ?? '';
    const name = flag.replace(/^-+/, '');
    if (option.hidden || (command._version && name === command._versionOptionName)) return [];
    const required =
      option.mandatory === true && option.defaultValue === undefined && !option.envVar;
    const isSwitch = !option.required && !option.optional;
    return { name, ...typeOf(option), ...(isSwitch && { type: 'boolean' }), required, flag, depth };
  });
}

/** Many programs name their arguments only in a usage line, and read them from `program.args`. */
function undeclared({ _usage = '', _allowExcessArguments }: Commander): Argument[] {
  const description = _usage.replace(/[[<](options?|commands?)\b.*?[\]>]/gi, '').trim();
  if (!description || _allowExcessArguments === false) return [];
  return [{ name: 'args', description, required: false, variadic: true }];
}

/** An argument's name is free text, such as `files|globs`, and model providers refuse such a field. */
function fieldOf(argument: Argument): string {
  const name = typeof argument.name === 'string' ? argument.name : argument.name();
  return name.match(/[\p{L}\p{N}_]+/gu)?.join('-') ?? 'args';
}

function argumentsOf(command: Commander): Parameter[] {
  const { registeredArguments, _args = [], commands } = command;
  const declared = registeredArguments ?? _args;
  const subcommands = commands.flatMap((one) => [one.name(), ...(one.aliases?.() ?? [])]);
  return (declared.length > 0 ? declared : undeclared(command)).map((one, place) => ({
    name: fieldOf(one),
    ...typeOf(one),
    required: one.required,
    reserved: place === 0 && commands.length > 0 ? [...subcommands, 'help'] : undefined,
  }));
}

/** The visible commands that do something, as a manifest has them. One in a file of its own is unknown. */
export function commandsOf(
  command: Commander,
  path: readonly string[] = [],
  inherited: readonly Parameter[] = [],
): Record<string, object> {
  const own = optionsOf(command, path.length);
  const options = [
    ...own,
    ...inherited.filter(({ name }) => !own.some((one) => one.name === name)),
  ];
  const runs = command._actionHandler || command.commands.length === 0;
  const described = {
    description: command.description() || undefined,
    args: argumentsOf(command),
    options,
  };
  const below = command.commands
    .filter((one) => !one._hidden && !one._executableHandler && /^\w\S*$/.test(one.name()))
    .map((one) => commandsOf(one, [...path, one.name()], options));
  return Object.assign(runs ? { [path.join(' ')]: described } : {}, ...below);
}
