import { type BuiltinOption, type Extension, listOf, type ValueSource } from '@polyverb/contracts';
import { programName } from '../program-name.ts';
import type { ConfigOptions } from './options.ts';

/** Supplies fields from JSON, YAML and TOML files, and adds `--config`. */
export function withConfig(options: ConfigOptions = {}): Extension {
  const { flag = true, files, loadConfig, inherit, disabled } = options;
  const name = typeof flag === 'string' ? flag.replace(/^--/, '') : 'config';
  const option: BuiltinOption = {
    name,
    type: 'string',
    flags: name === 'config' ? 'c' : undefined,
    placeholder: 'file',
    description: 'Read settings from this file',
    complete: 'file',
  };
  const source: ValueSource = {
    name: 'config',
    rank: 'config',
    async read(gaps, ctx) {
      const named = flag ? ctx.builtinOptions[name] : undefined;
      const { readConfig } = await import('./read-config.ts');
      await readConfig(options, typeof named === 'string' ? named : undefined, gaps, ctx);
    },
    hint(field, command) {
      const searched =
        files || loadConfig ? 'a config file' : `${programName(command)}.config.json`;
      return `set "${field.configKey ?? field.name}" in ${listOf(files)[0] ?? searched}`;
    },
  };
  return (builder) =>
    builder.feature({
      id: 'config',
      inherit,
      disabled,
      sources: [source],
      options: flag ? [option] : [],
    });
}
