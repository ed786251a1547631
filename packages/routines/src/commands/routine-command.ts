import type { ActionContext, Builder, JobKeeper, StandardSchemaV1 } from '@polyverb/contracts';
import { type FieldSchema, field } from '@polyverb/lib-field';
import { scheduleOf } from '../definition/schedule.ts';
import { type Input, typedVar } from '../definition/vars.ts';
import type { Call } from '../engine/script.ts';
import { namesOfVar } from '../engine/secrets.ts';
import type { RoutinesOptions } from '../extension.ts';
import { keepsakeOf, snapshotIn } from '../jobs/snapshot.ts';
import { describe } from '../store/describe.ts';
import { load } from '../store/load.ts';
import type { Location } from '../store/locate.ts';
import { isRecord, kindOf } from '../templates/values.ts';
import { callFields, givenVars } from './given-vars.ts';
import { PATIENT } from './patience.ts';
import { perform, resume } from './perform.ts';
import { Place } from './setting.ts';

/** A list or an object of anything, which `field` has no kind for. */
function collection({ default: fallback, description }: Input): StandardSchemaV1 {
  const type = Array.isArray(fallback) ? 'array' : 'object';
  const items = type === 'array' && { items: {} };
  const schema = (): object => ({ type, ...items, description, default: fallback });
  const standard = {
    version: 1,
    vendor: 'polyverb-routines',
    jsonSchema: { input: schema, output: schema },
    validate: (value: unknown = fallback) =>
      kindOf(value) === kindOf(fallback)
        ? { value }
        : { issues: [{ message: `must be ${kindOf(fallback)}` }] },
  } as const;
  return { '~standard': standard };
}

/** A var has the type of its default. Without one it is a text, or a list where `forEach` reads it. */
function fieldOf(name: string, input: Input): StandardSchemaV1 {
  const { default: fallback, required, description, list } = input;
  const described = <I, O>(schema: FieldSchema<I, O>): StandardSchemaV1 =>
    description ? schema.describe(description) : schema;
  // The run itself knows its default, which help must not show, and says if it is missing.
  if (input.secret)
    return described(
      field
        .string()
        .optional()
        .meta({ secret: true, env: namesOfVar(name) }),
    );
  if (Array.isArray(fallback) || isRecord(fallback)) return collection(input);
  if (typeof fallback === 'string') return described(field.string().default(fallback));
  if (typeof fallback === 'number') return described(field.number().default(fallback));
  if (typeof fallback === 'boolean') return described(field.boolean().default(fallback));
  const bare: FieldSchema<unknown> = list ? field.array(field.string()) : field.string();
  return described(required ? bare : bare.optional());
}

/**
 * Defines the command of one routine. Its fields are fixed now; its steps are read on each call.
 * `besideRun` tells whether `routines run` is there, to take a job whose routine has changed.
 */
export async function routineCommand(
  location: Location,
  options: RoutinesOptions,
  besideRun: boolean,
): Promise<(command: Builder) => Builder> {
  const { maxBytes, maxDepth } = options;
  const routine = await load(location, { maxBytes, maxDepth });
  const { kind, inputs } = routine;
  const description = await describe(location, { maxBytes, maxDepth });
  const schedule = routine.kind === 'json' && scheduleOf(routine);

  // The program's globals are among the arguments too, and are no vars.
  const varsOf = (given: object): Record<string, unknown> =>
    Object.fromEntries(
      Object.entries(given).flatMap(([name, value]) => {
        const input = inputs.named.get(name);
        return input ? [[name, input.secret && value ? typedVar(value, input) : value]] : [];
      }),
    );
  const callOf = (given: Record<string, unknown>): Call =>
    kind === 'bash'
      ? { vars: givenVars(given.var as string[], inputs), args: given.args as string[] }
      : { vars: varsOf(given) };

  const action = async (given: Record<string, unknown>, ctx: ActionContext): Promise<unknown> => {
    const { setting, limits } = new Place(ctx, options);
    const snapshot = snapshotIn(ctx);
    if (snapshot) return resume(snapshot, setting, varsOf(given));
    return perform(await load(location, limits), callOf(given), setting);
  };
  const jobKeeper: JobKeeper = {
    file: location.path,
    async keep(ctx) {
      const { setting, limits } = new Place(ctx, options);
      const plain = Object.entries(ctx.args).filter(([name]) => !inputs.named.get(name)?.secret);
      const call = callOf(Object.fromEntries(plain));
      const fallback = { path: `${ctx.command.parent?.path} run`, input: { name: location.name } };
      const keepsake = await keepsakeOf(await load(location, limits), call, setting);
      return { ...keepsake, ...(besideRun && { fallback }) };
    },
  };

  return (start) => {
    const command = start
      .configure({ ...(description && { description }), ...(schedule && { schedule }) })
      .feature({ id: 'routine-job', services: { jobKeeper } })
      .runtime(PATIENT);
    if (kind === 'bash') {
      return command.arguments(callFields, { positional: ['...args'] }).action(action);
    }
    const fields = Object.fromEntries(
      Array.from(inputs.named, ([name, one]) => [name, fieldOf(name, one)]),
    );
    return command.arguments(fields).action(action);
  };
}
