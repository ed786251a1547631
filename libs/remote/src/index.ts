export { withConsent } from './consent.ts';
export { type Exposed, expose, exposedCommands } from './exposed.ts';
export { Printed } from './printed.ts';
export { refusedNames } from './provider-names.ts';
export { errorText, type PublicError, publicError } from './public-error.ts';
export { commandSchema, relocate } from './published-schema.ts';
export { route, walk } from './routing.ts';
export { takingTurns } from './taking-turns.ts';
export { byToolName, toolDescription, toolName } from './tool-names.ts';
