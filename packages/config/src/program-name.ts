import type { Command } from '@polyverb/contracts';

/** The name that a program's files and variables go by. That of `@acme/tool` is `tool`. */
export function programName({ root }: Command): string {
  return root.name.slice(root.name.lastIndexOf('/') + 1);
}
