// All that a call needs beyond the command's definition, so that it is loaded as one file.
export { perform } from '../requests/perform.ts';
export { Judge } from './problems.ts';
