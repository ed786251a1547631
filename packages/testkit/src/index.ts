export { type Answers, CANCEL } from './answers.ts';
export { type CommandRun, type RunCommandOptions, runCommand } from './run-command.ts';
