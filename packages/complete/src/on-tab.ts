// One lazy entry for both callers, so that a Tab loads a single file.
export { completeLine } from './line/complete-line.ts';
export { requestCommand } from './shells/request.ts';
