import type { ValueSource } from '@polyverb/contracts';

/** Fills the field that `stdin` names from piped input. It touches stdin for no other reason. */
export const stdinSource: ValueSource = {
  name: 'stdin',
  rank: 'stdin',
  read(gaps, { command, runtime }) {
    const { stdin: name } = command.meta;
    if (name === undefined) return undefined;
    const field = gaps.missing().find((one) => one.name === name);
    const { stdin, maxStdinBytes } = runtime;
    if (!field || stdin === undefined || (typeof stdin !== 'string' && stdin.isTTY))
      return undefined;
    if (field.type === 'file') return gaps.fill([{ field, value: '-' }]);
    return import('./value.ts').then(async ({ pipedValue }) => {
      gaps.fill([{ field, value: await pipedValue(field, stdin, maxStdinBytes) }]);
    });
  },
  hint: (field, command) => (command.meta.stdin === field.name ? 'pipe it in' : undefined),
};
