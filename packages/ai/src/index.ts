export { withSkill } from './skill/extension.ts';
export { tool } from './tool.ts';
export { tools } from './tools.ts';
export type { ProgramCall, Tool, ToolOptions, Tools } from './types.ts';
