import { type Command, isExposed, quote } from '@polyverb/contracts';
import { routeMistakes, variableOf } from '@polyverb/lib-remote';

/** A route that a command declares with `.configure({ http })`. */
export interface Declared {
  readonly command: Command;
  readonly method: string;
  /** As in `['tasks', '{id}']`. */
  readonly segments: readonly string[];
  readonly status: number;
}

/** The methods of the route from a command's name. */
export const methodsByName = ({ config }: Command): readonly string[] =>
  config.mutation ? CHANGING : READING;

const READING = ['GET', 'HEAD', 'POST'];
const CHANGING = ['POST'];

/** A route as people write it: `DELETE /tasks/{id}`. */
export const nameOf = ({ method, segments }: Declared): string =>
  `${method} /${segments.join('/')}`;

function declaredBy(command: Command): Declared {
  const { http, mutation } = command.config;
  const { method = mutation === false ? 'GET' : 'POST', path, status = 200 } = http ?? {};
  const segments = (path?.split('/') ?? command.path.split(' ')).filter(Boolean);
  return { command, method, segments, status };
}

/** A command that cannot be built has no route, and tells why when it is called by its name. */
async function* exposedFrom(command: Command | undefined): AsyncGenerator<Command> {
  if (!command || !isExposed(command, 'http')) return;
  yield command;
  for (const { name } of command.children().filter((child) => isExposed(child, 'http'))) {
    yield* exposedFrom(await command.child(name).catch(() => undefined));
  }
}

/** The same for two paths that differ only in the names of their variables. */
export const shapeOf = (segments: readonly string[]): string =>
  segments.map((one) => (variableOf(one) ? '{}' : one)).join('/');

/** Sorts `/tasks/done` before `/tasks/{id}`. */
const rankOf = ({ segments }: Declared): string =>
  segments.map((one) => (variableOf(one) ? 1 : 0)).join('');

/**
 * The routes that a program declares, the most exact first. One with a mistake is reported to `warn`
 * and left out. This builds every exposed command.
 */
export async function declaredRoutes(
  root: Command,
  warn: (message: string) => void,
): Promise<Declared[]> {
  const commands: Command[] = [];
  for await (const command of exposedFrom(root)) commands.push(command);
  // A call by name to a command without subcommands never looks at these routes.
  const owners = new Map<string, Command>();
  for (const command of commands.filter(({ runnable, hasChildren }) => runnable && !hasChildren)) {
    const path = command.path.replaceAll(' ', '/');
    for (const method of methodsByName(command)) owners.set(`${method} ${path}`, command);
  }
  const routes: Declared[] = [];
  for (const command of commands.filter(({ config }) => config.http)) {
    let [mistake] = routeMistakes(command);
    if (!mistake) {
      const route = declaredBy(command);
      const key = `${route.method} ${shapeOf(route.segments)}`;
      const owner = owners.get(key) ?? command;
      owners.set(key, owner);
      if (owner === command) routes.push(route);
      else mistake = `${nameOf(route)} is taken by ${quote(owner.fullName)}`;
    }
    if (mistake) warn(`the route of ${quote(command.fullName)} is left out: ${mistake}`);
  }
  return routes.sort((a, b) => rankOf(a).localeCompare(rankOf(b)));
}

/** The values of a route's variables, if a path fits it. */
export function match(
  { segments }: Declared,
  words: readonly string[],
): [string, string][] | undefined {
  if (segments.length !== words.length) return undefined;
  const values: [string, string][] = [];
  for (const [index, segment] of segments.entries()) {
    const name = variableOf(segment);
    const word = words[index] as string;
    if (name !== undefined) values.push([name, word]);
    else if (segment !== word) return undefined;
  }
  return values;
}
