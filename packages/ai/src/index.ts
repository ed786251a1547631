export { withSkill } from './skill/extension.ts';
export { tool } from './tool.ts';
export { tools } from './tools.ts';
export type { ProgramCall, SearchOptions, SearchTools, Tool, ToolOptions, Tools } from './types.ts';
