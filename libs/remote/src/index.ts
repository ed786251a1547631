export { type Exposed, expose, exposedCommands } from './exposed.ts';
export { errorText, type PublicError, publicError } from './public-error.ts';
export { commandSchema, relocate } from './published-schema.ts';
export { route, walk } from './routing.ts';
export { takingTurns } from './taking-turns.ts';
export { byToolName, toolDescription } from './tool-names.ts';
