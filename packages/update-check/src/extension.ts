import {
  defineInterceptor,
  definitionError,
  type Extension,
  type Handlers,
  type InvocationContext,
} from '@polyverb/contracts';
import { inCI } from '@polyverb/lib-text';
import { type Settings, settingsOf, type UpdateCheckOptions } from './options.ts';

/** Whether a person is reading this run's output, and has not asked to be left alone. */
function isWelcome({ disableEnvVar }: Settings, ctx: InvocationContext): boolean {
  const { env, cwd, output, error, format = 'text', logLevel = 'info' } = ctx.runtime;
  const atTerminal = ctx.surface === 'cli' && output.isTTY && error.isTTY && !inCI(ctx.runtime);
  const forPeople = ['text', 'table'].includes(format) && ['debug', 'info'].includes(logLevel);
  const disabled = env.NO_UPDATE_NOTIFIER || (disableEnvVar && env[disableEnvVar]);
  // A runtime without a folder, such as a test's, touches no files.
  return Boolean(atTerminal && forPeople && !disabled && cwd && !ctx.signal.aborted);
}

function installedVersion({ version }: Settings, { command }: InvocationContext): string {
  const installed = version ?? command.root.config.version;
  if (installed) return installed;
  throw definitionError('withUpdateCheck needs a version: set one with .configure({ version })');
}

function checking(settings: Settings): Handlers {
  return {
    async shutdown(ctx, next) {
      await next();
      const installed = installedVersion(settings, ctx);
      if (!isWelcome(settings, ctx)) return;
      // Nothing that goes wrong here is the concern of someone who ran another command.
      await import('./check.ts')
        .then(({ check }) => check(settings, installed, ctx.runtime))
        .catch(() => {});
    },
  };
}

/** Tells a person at a terminal, after the output, of a newer version. No run waits for the registry. */
export function withUpdateCheck(options: UpdateCheckOptions): Extension {
  const settings = settingsOf(options);
  const meta = { name: 'update-check', id: 'update-check', order: -300 };
  return (builder) => builder.intercept(defineInterceptor(meta, () => checking(settings)));
}
