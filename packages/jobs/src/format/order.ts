import { createHash } from 'node:crypto';
import {
  definitionError,
  type Field,
  holdsSecret,
  type InvocationContext,
  type JobCaller,
  type JobOptions,
  type Keepsake,
  type KeptValue,
  quote,
  ValidationError,
} from '@polyverb/contracts';
import type { Json } from '@polyverb/lib-text';
import { pack, textOf, unpack } from './values.ts';

/** What lists show of a job. It is stored apart from the order, which may be large. */
export interface Header extends JobCaller {
  readonly command: string;
  readonly owner?: string;
  readonly key?: string;
  readonly at?: string;
  /** Tells whether a second start with the same key has the same input. */
  readonly digest?: string;
  readonly cleansUp?: boolean;
}

/** What a worker needs to make the call. */
export interface Order extends Partial<Omit<Keepsake, 'cleansUp'>> {
  readonly cwd?: string;
  readonly values: readonly KeptValue[];
}

/** The sources that are gone by the time that a worker runs. */
const PASSING = ['argv', 'input', 'stdin', 'file', 'prompt'];

export const sha256 = (text: string): string => createHash('sha256').update(text).digest('hex');

function refuse(ctx: InvocationContext, field: Field, reason: string, cure: string): never {
  const option = ctx.argv && ctx.command.options.find((one) => one.field.name === field.name);
  const message = `${option ? `--${option.long}` : field.name} ${reason}`;
  throw new ValidationError([
    { path: [field.name], kind: 'invalid', message, suggestions: [cure] },
  ]);
}

function refuseSecret(ctx: InvocationContext, field: Field): never {
  const [variable] = ctx.command.sources.flatMap(
    (one) => one.variables?.(field, ctx.command) ?? [],
  );
  return refuse(
    ctx,
    field,
    `${field.secret ? 'is' : 'holds'} a secret, and a job stores none`,
    `Leave it out. The worker takes ${variable ?? 'secrets'} from its own environment or vault.`,
  );
}

/** The values that may be stored. Those that hold a secret are left for the worker to gather. */
async function storable(ctx: InvocationContext, all: readonly KeptValue[]): Promise<KeptValue[]> {
  const values: KeptValue[] = [];
  for (const kept of all) {
    const field = ctx.command.fields.find(({ name }) => name === kept.name) as Field;
    if (kept.value === undefined) {
      if (!holdsSecret(field)) values.push(kept);
      continue;
    }
    if (field.type === 'stream') {
      refuse(ctx, field, 'is a stream, which a job cannot keep', 'Run the command directly.');
    }
    const packed = ctx.redactor.forms.size > 0 ? await pack(kept.value) : null;
    const masks = JSON.stringify(ctx.redactor.data(packed)) !== JSON.stringify(packed);
    if (!field.secret && !masks) values.push(kept);
    else if (PASSING.includes(kept.origin?.source ?? 'input')) refuseSecret(ctx, field);
  }
  return values;
}

function sortingKeys(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** What is stored for a call that has passed its checks. */
export async function orderOf(
  ctx: InvocationContext,
  all: readonly KeptValue[],
  { key, owner, at }: JobOptions,
): Promise<{ header: Header; order: string }> {
  const { command, origin, remote, auth } = ctx;
  if (command.builtin) {
    throw new ValidationError(`${quote(command.fullName)} is built in, and cannot be a job`);
  }
  if (key === '') throw new ValidationError("a job's key must not be empty");
  if (at !== undefined && !(at instanceof Date && at.toJSON())) {
    throw definitionError(`"at" must be a valid Date (got ${quote(at)})`);
  }
  const values = await storable(ctx, all);
  const { cleansUp, ...keepsake } = (await command.services.jobKeeper?.keep(ctx)) ?? {};
  const order: Order = { cwd: ctx.runtime.cwd, values, ...keepsake };
  const given = values.flatMap(({ name, value }) => (value === undefined ? [] : [[name, value]]));
  const input = key && (await pack([command.path, Object.fromEntries(given)]));
  const digest = key && sha256(JSON.stringify(input, sortingKeys));
  const caller = { origin, remote, auth, owner };
  return {
    header: { command: command.path, ...caller, key, digest, at: at?.toJSON(), cleansUp },
    order: textOf(await pack(order)),
  };
}

/** The order that `orderOf` wrote. */
export const readOrder = (text: string): Order => unpack(JSON.parse(text) as Json) as Order;
