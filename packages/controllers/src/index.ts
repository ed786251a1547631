export { action, controller, onAfter, onBefore, onDefault, onError } from './decorators.ts';
export { withControllers } from './extension.ts';
export type { ActionMeta, ControllerClass, ControllersOptions } from './types.ts';
