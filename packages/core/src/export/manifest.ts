import type { Command } from '../contracts/command.ts';
export interface ManifestOptions {
  includeHidden?: boolean;
  includePrompts?: boolean;
}
export interface Manifest {
  name: string;
}
export async function manifest(root: Command, _options?: ManifestOptions): Promise<Manifest> {
  return { name: root.name };
}
