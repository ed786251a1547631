import type { Field, Found, Gaps, InvocationContext } from '@polyverb/contracts';
import { warn } from '../warn.ts';
import { anchored } from './anchored.ts';
import { fit } from './fit.ts';
import { loadLayers } from './layers.ts';
import { nearMisses } from './near-misses.ts';
import type { ConfigOptions } from './options.ts';
import { Section } from './section.ts';

/** Fills from each config file, nearest first. `named` is the file that `--config` names. */
export async function readConfig(
  options: ConfigOptions,
  named: string | undefined,
  gaps: Gaps,
  ctx: InvocationContext,
): Promise<void> {
  const { command } = ctx;
  const files = (await loadLayers(options, named, ctx)).map((layer) => Section.of(layer, command));
  const sections = files.flat();

  // A field's type can differ from one variant of a union to the next, so the variant comes first.
  const discriminators = command.fields.filter(({ name }) =>
    command.inputs.some(({ model }) => model.union?.discriminator === name),
  );
  for (const section of sections) gaps.fill(foundIn(section, discriminators));
  const missing = new Map(gaps.missing().map((field) => [field.name, field]));
  const fields = command.fields.map((field) => missing.get(field.name) ?? field);
  // Section by section, so that a command's own value displaces an exclusive one at the top level.
  for (const section of sections) gaps.fill(foundIn(section, fields));

  for (const warning of files.flatMap((file) => nearMisses(file, command))) warn(ctx, warning);
}

function foundIn(section: Section, fields: readonly Field[]): Found[] {
  const { layer } = section;
  return fields.flatMap((field) => {
    const setting = section.find(field);
    if (!setting) return [];
    const { path, value } = setting;
    return {
      field,
      value: anchored(field, fit(field, value, path, layer), path, layer),
      origin: layer.origin(path),
      place: { name: path.join('.'), ...layer.place(path) },
    };
  });
}
