import { type Command, quote, type Schedule } from '@polyverb/contracts';
import { sha256 } from '../format/order.ts';
import type { Queue } from '../queue.ts';
import { type Timing, timingOf } from './timing.ts';

/** A command that has a schedule. */
export interface Scheduled {
  readonly command: Command;
  readonly schedule: Schedule;
  readonly timing: Timing;
  /** Its name in the store. A schedule whose times were changed is a new one, and has missed none. */
  readonly key: string;
}

/** Builds every command, and gives those that have a schedule. `warn` is told of any that is broken. */
export async function findSchedules(
  { program, store }: Queue,
  warn: (text: string) => void,
): Promise<Scheduled[]> {
  const found: Scheduled[] = [];
  const note = (command: Command, schedule: Schedule): void => {
    if (!command.runnable) throw new Error('the command has no action');
    const timing = timingOf(schedule);
    // The default store serves all of a user's projects. Workers elsewhere have other paths.
    const file = store.location.isDefault ? command.services.jobKeeper?.file : undefined;
    const key = `${command.path} ${sha256(JSON.stringify([timing.text, file])).slice(0, 12)}`;
    found.push({ command, schedule, timing, key });
  };
  const visit = async (command: Command): Promise<void> => {
    try {
      if (command.config.schedule) note(command, command.config.schedule);
    } catch (error) {
      warn(`the schedule of ${quote(command.fullName)} is not used: ${Object(error).message}`);
    }
    for (const { name, builtin } of command.children()) {
      if (builtin) continue;
      const child = await command.child(name).catch((error) => {
        const what = quote(`${command.fullName} ${name}`);
        warn(`${what} cannot be loaded, so any schedule of it is not used: ${error.message}`);
      });
      if (child) await visit(child);
    }
  };
  await visit(await program.find(''));
  return found;
}
