import { readFile } from 'node:fs/promises';
import { type ActionContext, type Keepsake, quote, ValidationError } from '@polyverb/contracts';
import { type Routine, workflowOf } from '../definition/routine.ts';
import type { RoutineDefinition, VarDefinition } from '../definition/types.ts';
import { checkCall } from '../engine/run.ts';
import type { Call } from '../engine/script.ts';
import { namesOfVar } from '../engine/secrets.ts';
import { Session, type Setting } from '../engine/session.ts';
import type { Limits } from '../extension.ts';
import { load } from '../store/load.ts';
import type { Location } from '../store/locate.ts';

/** A routine's file, as it was. */
interface Copy {
  readonly location: Location;
  readonly definition?: RoutineDefinition;
  readonly script?: Uint8Array;
  /** The secret vars whose defaults were left out. */
  readonly withheld?: readonly string[];
}

/** What a job keeps of a routine: the call, and then the routine and all that it calls. */
export interface Snapshot {
  readonly call: Call & { readonly dryRun?: boolean };
  readonly copies: readonly [Copy, ...Copy[]];
}

/** How the command line gives a var. */
export const spellVar = (name: string): string => `with --var ${name}=VALUE`;

async function copyOf(routine: Routine): Promise<Copy> {
  const location = routine.location as Location;
  if (routine.kind === 'bash') return { location, script: await readFile(location.path) };
  const withheld: string[] = [];
  const vars = Object.entries(routine.definition.vars ?? {}).map(([name, one]) => {
    if (!one.secret || one.default === undefined) return [name, one];
    withheld.push(name);
    return [name, { ...one, default: undefined }];
  });
  const { schedule: _schedule, ...definition } = routine.definition;
  return { location, definition: { ...definition, vars: Object.fromEntries(vars) }, withheld };
}

function refuseSecrets({ inputs }: Routine, { vars }: Call): void {
  const name = Object.keys(vars).find((one) => inputs.named.get(one)?.secret);
  if (name === undefined) return;
  throw new ValidationError(`the var ${quote(name)} is a secret, and a job stores none`, {
    suggestions: [
      `Leave it out. The worker takes ${namesOfVar(name)[0]} from its own environment or vault.`,
    ],
  });
}

/** Checks a call as a run would, but for its secrets, and copies all that it needs. */
export async function keepsakeOf(
  routine: Routine,
  call: Snapshot['call'],
  setting: Setting,
): Promise<Keepsake> {
  refuseSecrets(routine, call);
  const session = new Session(setting);
  await checkCall(routine, call, session, spellVar);
  const called = await Promise.all(Array.from(session.called.values(), copyOf));
  const data: Snapshot = { call, copies: [await copyOf(routine), ...called] };
  const cleansUp = data.copies.some(({ definition }) => definition?.finally?.length);
  return { data, ...(cleansUp && { cleansUp }) };
}

/** The snapshot of the job that this very call is. A routine that a job calls has none. */
export function snapshotIn({ surface, job }: ActionContext): Snapshot | undefined {
  return surface === 'job' ? (job?.kept as Snapshot | undefined) : undefined;
}

async function routineOf(copy: Copy, limits: Limits): Promise<Routine> {
  const { location, definition, script, withheld = [] } = copy;
  if (!definition) {
    const inputs = { named: new Map(), open: true };
    return { kind: 'bash', name: location.name, location, inputs, bytes: script };
  }
  const vars: Record<string, VarDefinition> = { ...definition.vars };
  const now = withheld.length > 0 ? await load(location, limits).catch(() => {}) : undefined;
  for (const name of withheld) {
    const preset = now?.inputs.named.get(name)?.default;
    vars[name] = { ...vars[name], default: preset };
  }
  const nowhere = (): undefined => undefined;
  const value = { ...definition, vars };
  return workflowOf({ file: location.path, value, position: nowhere, written: nowhere }, location);
}

/** The routine of a snapshot, and a setting in which it finds the others as they were. */
export async function restore(
  { copies }: Snapshot,
  setting: Setting,
): Promise<{ routine: Routine; setting: Setting }> {
  const byName = new Map(copies.map((copy) => [copy.location.name, copy]));
  const catalog = new Map(Array.from(byName, ([name, { location }]) => [name, location]));
  const kept = ({ name }: Location): Promise<Routine> =>
    routineOf(byName.get(name) as Copy, setting.limits);
  return {
    routine: await routineOf(copies[0], setting.limits),
    setting: { ...setting, catalog: () => catalog, load: kept },
  };
}
