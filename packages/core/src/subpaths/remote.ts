export {
  byToolName,
  type Exposed,
  errorText,
  expose,
  exposedCommands,
  type PublicError,
  publicError,
  relocate,
  route,
  takingTurns,
  toolDescription,
  walk,
} from '@polyverb/lib-remote';
export { Redactor } from '@polyverb/lib-text';
