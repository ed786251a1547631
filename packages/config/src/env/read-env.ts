import { type Gaps, type InvocationContext, listOf } from '@polyverb/contracts';
import { applySchema } from '../apply-schema.ts';
import { valueAt } from '../plain-data.ts';
import { warn } from '../warn.ts';
import { Environment, realScope } from './environment.ts';
import { type Naming, settingOf } from './field-setting.ts';
import type { EnvOptions } from './options.ts';
import { prefixed } from './variable-name.ts';

/** Fills from the real environment, then from each `.env` file, then from the schema. */
export async function readEnv(
  options: EnvOptions,
  gaps: Gaps,
  ctx: InvocationContext,
): Promise<void> {
  const { command, runtime } = ctx;
  const environment = await Environment.load(options, runtime, (warning) => warn(ctx, warning));
  const scopes = [realScope(runtime.env), ...environment.fileScopes()];
  const namesOf: Naming = (field) => [...listOf(field.env), ...prefixed(options, field, command)];
  // A field's turn comes with the first place that says anything of it, which decides between
  // exclusive ones. The keys of an object may still come from later places.
  for (const scope of scopes) {
    const supplied = new Set(Object.keys(gaps.values()));
    gaps.fill(
      command.fields.flatMap((field) => {
        // A variable that will not be used is not read, so nothing that is wrong with it matters.
        if (supplied.has(field.name)) return [];
        const setting = settingOf(field, namesOf, [scope]) && settingOf(field, namesOf, scopes);
        return setting ? [{ field, ...setting }] : [];
      }),
    );
  }
  if (!options.schema || gaps.missing().length === 0) return;

  const output = await applySchema(options.schema, environment.all(), ([name]) =>
    name === undefined
      ? 'the environment'
      : (environment.find(String(name))?.origin ?? `${name} is not set`),
  );
  const origin = 'the environment';
  gaps.fill(
    command.fields.map((field) => ({ field, value: valueAt(output, [field.name]), origin })),
  );
}
