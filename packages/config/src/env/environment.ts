import { type Found, listOf, type Runtime } from '@polyverb/contracts';
import { fileError, MAX_BYTES, MAX_DEPTH, readText } from '@polyverb/lib-files';
import { isPresent, locate } from '../paths.ts';
import { type Assignment, parseDotenv } from './dotenv.ts';
import type { EnvOptions } from './options.ts';

/** A variable that is set. */
export interface Variable {
  readonly value: string;
  /** Its name, and its file and line if it has them. */
  readonly origin: string;
  readonly place: Found['place'];
}

/** Finds a variable in one place. An empty one is unset. */
export type Scope = (name: string) => Variable | undefined;

const RAISED_BY = { maxBytes: 'maxBytes in withEnv()' };

/** The variables of the real environment. */
export function realScope(env: Runtime['env']): Scope {
  return (name) => {
    const value = env[name];
    return typeof value === 'string' && value
      ? { value, origin: name, place: { name } }
      : undefined;
  };
}

/** The real environment with the `.env` files under it. A value is expanded when it is asked for. */
export class Environment {
  readonly #env: Runtime['env'];
  readonly #maxBytes: number;
  readonly #warn: (warning: string) => void;
  /** Per file, the assignments to each name in the order of their lines. */
  readonly #files: { path: string; byName: Map<string, Assignment[]> }[] = [];
  readonly #expanded = new Map<Assignment, string>();
  readonly #expanding = new Set<Assignment>();
  #expandedLength = 0;

  private constructor(env: Runtime['env'], maxBytes: number, warn: (warning: string) => void) {
    this.#warn = warn;
    this.#env = env;
    this.#maxBytes = maxBytes;
  }

  static async load(
    options: EnvOptions,
    { cwd, env }: Runtime,
    warn: (warning: string) => void,
  ): Promise<Environment> {
    const { files = ['.env.local', '.env'], maxBytes = MAX_BYTES } = options;
    const environment = new Environment(env, maxBytes, warn);
    const located = cwd === undefined ? [] : listOf(files).map((file) => locate(file, cwd, env));
    for (const { path, file } of located.filter(isPresent)) {
      const text = await readText(path, { file, maxBytes, raisedBy: RAISED_BY });
      const byName = new Map<string, Assignment[]>();
      for (const assignment of parseDotenv(text, file)) {
        const earlier = byName.get(assignment.name);
        if (earlier) earlier.push(assignment);
        else byName.set(assignment.name, [assignment]);
      }
      environment.#files.push({ path, byName });
    }
    return environment;
  }

  /** One for each file, the one that wins first. */
  fileScopes(): Scope[] {
    return this.#files.map(({ path, byName }) => (name) => {
      // While `A=${A}:x` is expanded, `A` is what an earlier line or another file says.
      const assignment = byName.get(name)?.findLast((one) => !this.#expanding.has(one));
      const value = assignment && this.#expand(assignment);
      if (!value) return undefined;
      const { file, line } = assignment;
      return { value, origin: `${name} in ${file}:${line}`, place: { name, file: path, line } };
    });
  }

  find(name: string): Variable | undefined {
    for (const scope of [realScope(this.#env), ...this.fileScopes()]) {
      const variable = scope(name);
      if (variable) return variable;
    }
    return undefined;
  }

  /** Every variable that is set. */
  all(): Record<string, string> {
    const names = [
      ...Object.keys(this.#env),
      ...this.#files.flatMap(({ byName }) => [...byName.keys()]),
    ];
    return Object.fromEntries(
      names.flatMap((name) => {
        const variable = this.find(name);
        return variable ? [[name, variable.value]] : [];
      }),
    );
  }

  /** The names from `name` round to itself, where it has no line but those that are being expanded. */
  #circleTo(name: string, from: Assignment): string[] | undefined {
    // `PATH=${PATH}:x` adds to a variable that may well be unset.
    if (name === from.name) return undefined;
    const lines = this.#files.flatMap(({ byName }) => byName.get(name) ?? []);
    if (lines.length === 0 || !lines.every((one) => this.#expanding.has(one))) return undefined;
    const names = [...this.#expanding].map((one) => one.name);
    return [...names.slice(names.lastIndexOf(name)), name];
  }

  #expand(assignment: Assignment): string {
    const known = this.#expanded.get(assignment);
    if (known !== undefined) return known;
    const refuse = (message: string, cure: string): Error =>
      fileError(assignment.file, { line: assignment.line, column: 1 }, message, {
        suggestions: [cure],
      });
    if (this.#expanding.size >= MAX_DEPTH) {
      throw refuse(`references nest deeper than ${MAX_DEPTH} levels`, 'Write the value out.');
    }
    if (assignment.mistake) throw assignment.mistake();
    if (assignment.warning) this.#warn(assignment.warning);
    this.#expanding.add(assignment);
    const pieces = assignment.parts.map((part) => {
      if (typeof part === 'string') return part;
      const value = this.find(part.reference)?.value ?? '';
      const circle = value ? undefined : this.#circleTo(part.reference, assignment);
      if (circle) {
        throw refuse(`references go in a circle: ${circle.join(' -> ')}`, 'Write one value out.');
      }
      this.#expandedLength += value.length;
      if (this.#expandedLength <= this.#maxBytes) return value;
      const message = `references add more than the limit of ${this.#maxBytes} bytes`;
      throw refuse(message, `Use fewer, or raise ${RAISED_BY.maxBytes}.`);
    });
    this.#expanding.delete(assignment);
    const value = pieces.join('');
    this.#expanded.set(assignment, value);
    return value;
  }
}
