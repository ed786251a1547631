import type { AnyProgram, Command } from '@polyverb/contracts';
import { jobObstacle, refusal, ServerJobs, warnOfDirect } from '@polyverb/lib-http';
import type { FetchOptions } from '../options.ts';
import type { Target } from '../target.ts';
import { jobPreference } from './preference.ts';

/** Decides which requests to one handler have to do with jobs. */
export class JobGateway {
  readonly store: ServerJobs;
  readonly #options: FetchOptions;
  #warned = false;

  constructor(program: AnyProgram, options: FetchOptions, store?: ServerJobs) {
    this.store = store ?? new ServerJobs(program, options, true);
    this.#options = options;
  }

  /** Whether a request is for `/_jobs`. The program's own command of that name wins. */
  hasRoute(root: Command, { words }: Target): boolean {
    return words[0] === '_jobs' && !jobObstacle(root, this.#options) && !root.hasChild('_jobs');
  }

  /** Whether a call is to be a job. It throws where one is required, and cannot be had. */
  takes(root: Command, command: Command, request: Request): boolean {
    const preference = jobPreference(request);
    const { background } = command.config;
    if (!preference && !background) return false;
    const obstacle = jobObstacle(root, this.#options);
    if (!obstacle) return true;
    if (preference === 'required') {
      const message = `this server runs no jobs: ${obstacle}`;
      throw refusal(501, 'no_jobs', message, 'Call the command directly.');
    }
    if (background && !this.#warned) {
      this.#warned = true;
      warnOfDirect(command, obstacle, this.#options);
    }
    return false;
  }
}
