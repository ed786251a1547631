import { printableLine } from '@polyverb/lib-text';
import { type CommandChange, grouped } from './change.ts';

function section(title: string, changes: readonly CommandChange[], program: string): string[] {
  if (changes.length === 0) return [];
  const lines = grouped(changes, ({ command }) => command).flatMap((group) => [
    `  ${printableLine(`${program} ${group[0].command}`.trim())}`,
    ...group.map(({ message }) => `    ${printableLine(message)}`),
  ]);
  return [[`${title} (${changes.length}):`, ...lines].join('\n')];
}

/** The changes as people read them: the breaks, then the safe ones, each under its command. */
export function toText(changes: readonly CommandChange[], program: string): string {
  if (changes.length === 0) return 'Nothing changed for callers.';
  const breaks = changes.filter(({ breaking }) => breaking);
  const others = changes.filter(({ breaking }) => !breaking);
  return [
    ...section('Breaking', breaks, program),
    ...section('Safe', others, program),
    ...(breaks.length === 0 ? ['Nothing breaks.'] : []),
  ].join('\n\n');
}
