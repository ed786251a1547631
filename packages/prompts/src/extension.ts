import type { Extension, Feature, ValueSource } from '@polyverb/contracts';
import { indicators } from './indicators/service.ts';
import { prompter } from './prompter.ts';

const source: ValueSource = {
  name: 'prompt',
  rank: 'prompt',
  read(gaps, ctx) {
    const invited =
      ctx.builtinOptions.interactive ||
      ctx.command.inputs.some(({ meta }) => meta.interactive || meta.optionalInteractive);
    if (!invited || gaps.missing().length === 0) return;
    if (!ctx.command.service('prompter').canAsk(ctx)) return;
    return import('./questions/interview.ts').then(({ interview }) => interview(gaps, ctx));
  },
};

const feature: Feature = {
  id: 'prompts',
  services: { prompter, indicators },
  sources: [source],
  options: [
    {
      name: 'interactive',
      type: 'boolean',
      description: 'Ask for missing values',
      runtime: (value) => ({ interactive: value === true }),
    },
  ],
};

/**
 * Asks for the fields that `interactive` names, adds `--interactive` and `--no-interactive`, and
 * draws spinners and bars (the feature `prompts`).
 */
export function withPrompts(): Extension {
  return (builder) => builder.feature(feature);
}
