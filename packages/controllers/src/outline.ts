import { definitionError, kebabCase, type Names, quote } from '@polyverb/contracts';
import { type HookKind, lineageOf, type MethodMark } from './marks.ts';
import type { ActionMeta, ControllerClass } from './types.ts';

/** A controller, with all that it inherits. */
export interface Outline {
  readonly Class: ControllerClass;
  readonly names: Names;
  readonly meta: ActionMeta;
  readonly actions: readonly MethodMark[];
  /** The keys of the methods of each kind, a base class's first. */
  hooks(kind: HookKind): (string | symbol)[];
}

/** An action's name and aliases. */
export function namesOf({ names, key }: MethodMark): Names {
  return names ?? kebabCase(typeof key === 'string' ? key : (key.description ?? ''));
}

const firstOf = (names: Names): string => (typeof names === 'string' ? names : names[0]);

const labelOf = (mark: MethodMark): string =>
  mark.kind === 'onDefault' ? '@onDefault' : `the action ${quote(firstOf(namesOf(mark)))}`;

function repeated<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item | undefined {
  const keys = items.map(keyOf);
  return items.find((item, index) => keys.indexOf(keyOf(item)) !== index);
}

function outlineOf(Class: ControllerClass): Outline {
  const lineage = lineageOf(Class);
  const controller = lineage.findLast((marks) => marks.controller)?.controller;
  if (!controller) {
    const what = typeof Class === 'function' ? `the class ${Class.name}` : quote(Class);
    throw definitionError(`withControllers was given ${what}, which has no @controller(name)`);
  }
  let actions: MethodMark[] = [];
  for (const { methods } of lineage) {
    const added = methods.filter(({ kind }) => kind === 'action' || kind === 'onDefault');
    const twice = repeated(added, labelOf);
    if (twice) throw definitionError(`the class ${Class.name} has ${labelOf(twice)} twice`);
    const stays = (earlier: MethodMark): boolean =>
      !added.some(
        (mark) =>
          labelOf(mark) === labelOf(earlier) ||
          (mark.key === earlier.key && mark.kind === earlier.kind),
      );
    actions = [...actions.filter(stays), ...added];
  }
  const all = lineage.flatMap(({ methods }) => methods);
  const hooks: Outline['hooks'] = (kind) => [
    ...new Set(all.filter((mark) => mark.kind === kind).map(({ key }) => key)),
  ];
  return { Class, ...controller, actions, hooks };
}

/** Reads the decorators of these classes, and refuses what would be ambiguous. */
export function outlinesOf(classes: readonly ControllerClass[]): Outline[] {
  const outlines = classes.map(outlineOf);
  const twice = repeated(outlines, ({ names }) => firstOf(names));
  if (twice) throw definitionError(`two controllers are named ${quote(firstOf(twice.names))}`);
  return outlines;
}
