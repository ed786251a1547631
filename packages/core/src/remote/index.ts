export { relocate } from '../export/published-schema.ts';
export { route, walk } from '../invocation/routing.ts';
export { Redactor } from '../invocation/secrets.ts';
export { type Exposed, expose, exposedCommands } from './exposed.ts';
export { errorText, type PublicError, publicError } from './public-error.ts';
export { takingTurns } from './taking-turns.ts';
export { byToolName, toolDescription } from './tool-names.ts';
