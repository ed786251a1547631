import {
  type Command,
  type Found,
  type Gaps,
  type InvocationContext,
  listOf,
} from '@polyverb/core';
import { applySchema } from '../apply-schema.ts';
import { valueAt } from '../plain-data.ts';
import { Environment, realScope, type Scope } from './environment.ts';
import type { EnvOptions } from './options.ts';
import { prefixed } from './variable-name.ts';

/** Fills from the real environment, then from each `.env` file, then from the schema. */
export async function readEnv(
  options: EnvOptions,
  gaps: Gaps,
  { command, runtime }: InvocationContext,
): Promise<void> {
  const environment = await Environment.load(options, runtime);
  for (const scope of [realScope(runtime.env), ...environment.fileScopes()]) {
    gaps.fill(foundIn(scope, options, command));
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

function foundIn(scope: Scope, options: EnvOptions, command: Command): Found[] {
  return command.fields.flatMap((field) => {
    const names = [...listOf(field.env), ...prefixed(options, field, command)];
    const [variable] = names.flatMap((name) => scope(name) ?? []);
    return variable ? [{ field, ...variable }] : [];
  });
}
