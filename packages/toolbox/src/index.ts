export { withToolManagement } from './commands/extension.ts';
export { withToolbox } from './extension.ts';
export { installedTools } from './serving/extension.ts';
