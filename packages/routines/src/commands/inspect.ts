import { type Builder, ConfigError, PolyverbError } from '@polyverb/contracts';
import { shownAs } from '@polyverb/lib-text';
import { scheduleOf, scheduleProblem } from '../definition/schedule.ts';
import { Preflight } from '../engine/preflight.ts';
import { checkScript } from '../engine/script.ts';
import { Session } from '../engine/session.ts';
import type { RoutinesOptions } from '../extension.ts';
import { describe } from '../store/describe.ts';
import { load, readSource } from '../store/load.ts';
import { type Location, locate } from '../store/locate.ts';
import { fileLimitFields, globalField, nameField, Place } from './setting.ts';
import { warnOf } from './warn.ts';

const NONE = 'There are no routines. Start one with "routines create NAME".';

/** What the commands tell of a routine's file. */
export function entryOf({ name, format, store, path }: Location): Record<string, string> {
  return { name, kind: format === 'bash' ? 'bash' : 'json', scope: store.scope, path };
}

/** Checks a routine as a run would before its first step, but for the vars that a run is given. */
export async function checkRoutine(location: Location, place: Place): Promise<void> {
  const session = new Session(place.setting);
  const routine = await load(location, place.limits);
  if (routine.kind === 'bash') {
    return checkScript(routine, session).finally(() => session.scratch.remove());
  }
  await new Preflight(session).check(routine);
  warnOf(routine, session.ctx);
  const { printer, jobs } = session.ctx.command.services;
  const schedule = scheduleOf(routine);
  const reason = schedule
    ? await (jobs?.scheduleProblem(schedule) ?? 'the program does not have withJobs()')
    : scheduleProblem(routine);
  if (reason && printer) {
    session.ctx.out.warn(`${location.path}: "schedule" is ignored: ${reason}`);
  }
}

/** Defines `routines list`. A file that cannot be read is listed too. */
export function list(command: Builder, options: RoutinesOptions): Builder {
  return command.arguments({ global: globalField }).action(async (given, ctx) => {
    const { catalog, limits } = new Place(ctx, options, given);
    const rows: object[] = [];
    for (const location of catalog.values()) {
      const { path, ...entry } = entryOf(location);
      const description = await describe(location, limits).catch(() => '(cannot be read)');
      rows.push({ ...entry, description, path });
    }
    return rows.length > 0 ? rows : shownAs(rows, NONE);
  });
}

/** Defines `routines show`. */
export function show(command: Builder, options: RoutinesOptions): Builder {
  const fields = { name: nameField, global: globalField, maxBytes: fileLimitFields.maxBytes };
  return command.arguments(fields, { positional: ['name'] }).action(async (given, ctx) => {
    const { catalog, limits } = new Place(ctx, options, given);
    const location = locate(catalog, given.name);
    const content = await readSource(location, limits);
    return shownAs({ ...entryOf(location), content }, content);
  });
}

function together(errors: readonly PolyverbError[]): PolyverbError {
  if (errors.length === 1 && errors[0]) return errors[0];
  const texts = errors.map(({ message, suggestions }) => [message, ...suggestions].join('\n  '));
  // A mistake in a routine is found again through each routine that calls it.
  return new ConfigError([...new Set(texts)].join('\n'), {
    code: 'invalid_routine',
    details: errors.map(({ details }) => details),
  });
}

/** Defines `routines check`. */
export function check(command: Builder, options: RoutinesOptions): Builder {
  const name = nameField.optional().describe("The routine's name. Without one, all are checked");
  return command
    .arguments({ name, global: globalField, ...fileLimitFields }, { positional: ['name'] })
    .action(async (given, ctx) => {
      const place = new Place(ctx, options, given);
      const { catalog } = place;
      const chosen =
        given.name === undefined ? [...catalog.values()] : [locate(catalog, given.name)];
      const errors: PolyverbError[] = [];
      for (const location of chosen) {
        await checkRoutine(location, place).catch((error) => {
          if (!(error instanceof PolyverbError)) throw error;
          errors.push(error);
        });
      }
      if (errors.length > 0) throw together(errors);
      const lines = chosen.map((location) => `${location.name} is valid`);
      return shownAs(chosen.map(entryOf), lines.join('\n') || NONE);
    });
}
