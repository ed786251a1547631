export { withToolManagement } from './commands/extension.ts';
export { withImporters, withToolbox } from './extension.ts';
export { installedTools } from './serving/extension.ts';
