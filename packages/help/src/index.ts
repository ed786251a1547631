export type { HelpOptions } from '@polyverb/contracts';
export { withHelp } from './extension.ts';
export { help } from './help.ts';
export { withMan } from './man/extension.ts';
export type {
  HelpCommand,
  HelpDefault,
  HelpExample,
  HelpField,
  HelpPage,
  HelpVariant,
} from './model/types.ts';
