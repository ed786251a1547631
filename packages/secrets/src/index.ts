export { secretsCommand } from './command.ts';
export { withSecrets } from './extension.ts';
