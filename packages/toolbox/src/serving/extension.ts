import type { ActionContext, Extension } from '@polyverb/contracts';

/**
 * Reads the installed tools, or those named, and gives an extension that adds each as a group of
 * commands. A tool whose manifest turns `mcp` off is left out.
 */
export async function installedTools(
  ctx: ActionContext,
  names?: readonly string[],
): Promise<Extension> {
  return (await import('./groups.ts')).toolGroups(ctx, names);
}
