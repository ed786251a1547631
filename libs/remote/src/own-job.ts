import {
  ActionError,
  type Auth,
  type Command,
  isExposed,
  type JobRecord,
  quote,
  type RemoteSurface,
} from '@polyverb/contracts';
import { requireScopes } from './access.ts';

/** Throws unless a job's owner could still call its command, with this token and by this way in. */
export function requireJobAccess(
  { id }: JobRecord,
  command: Command | undefined,
  surface: RemoteSurface,
  auth: Auth | undefined,
): asserts command is Command {
  if (!command || !isExposed(command, surface)) {
    throw new ActionError(`there is no job ${quote(id)}`, { code: 'no_such_job', status: 404 });
  }
  requireScopes(command, auth);
}
