import type { Style, Theme, ThemeRole } from '@polyverb/contracts';
import { oneOf } from '../choice.ts';

/** The styles of every role. */
export type Styles = Readonly<Record<ThemeRole, readonly Style[]>>;

const monochrome: Styles = {
  command: ['bold'],
  arg: ['bold'],
  type: [],
  description: [],
  label: ['bold', 'underline'],
  meta: ['dim'],
  example: ['dim'],
  exampleValue: [],
  deprecated: ['italic'],
};

const tinted = (command: Style, arg: Style, label: readonly Style[]): Styles => ({
  ...monochrome,
  command: ['bold', command],
  arg: [arg],
  type: ['dim'],
  label: ['bold', ...label],
  exampleValue: [command],
  deprecated: ['yellow'],
});

const THEMES: Record<Extract<Theme, string>, Styles> = {
  default: tinted('cyan', 'green', []),
  ocean: tinted('blue', 'cyan', ['cyan']),
  warm: { ...tinted('red', 'yellow', ['yellow']), deprecated: ['magenta'] },
  monochrome,
};

const STYLES =
  'bold dim italic underline inverse strikethrough black red green yellow blue magenta cyan white gray';

const keys = <Key extends string>(record: Record<Key, unknown>): Key[] =>
  Object.keys(record) as Key[];

/** The styles of a named theme, or the author's own on top of the default ones. */
export function stylesOf(theme: Theme): Styles {
  if (typeof theme !== 'object') return THEMES[oneOf('theme', theme, keys(THEMES))];
  const styles = { ...THEMES.default };
  for (const [role, own] of Object.entries(theme)) {
    if (own === undefined) continue;
    styles[oneOf('theme role', role, keys(styles))] = [own]
      .flat()
      .map((style) => oneOf(`style of ${role}`, style, STYLES.split(' ') as Style[]));
  }
  return styles;
}
