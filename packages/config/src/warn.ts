import { type InvocationContext, servesRemote } from '@polyverb/contracts';

/** Warns of something in a file. What the server's files hold is not a remote caller's business. */
export function warn(ctx: InvocationContext, warning: string): void {
  if (servesRemote(ctx)) return;
  if (ctx.command.services.printer) ctx.out.warn(warning);
  else ctx.runtime.error(`warning: ${warning}\n`);
}
