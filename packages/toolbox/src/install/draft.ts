import type { Bundled } from '../contents/bundle.ts';
import type { JsonNode } from '../json-file.ts';
import type { ToolManifest } from '../manifest/manifest.ts';

/** A copy of a tool that is being made ready. */
export interface Draft {
  readonly manifest: ToolManifest;
  /** Its package.json. */
  readonly settings: JsonNode | undefined;
  readonly bundle: readonly Bundled[];
  /** The copy, which lies directly in `work`. */
  readonly folder: string;
  /** The folder that it is a copy of. */
  readonly origin: string;
  readonly work: string;
  readonly allowScripts: boolean;
  /** Whether it is for a pin of format 1. */
  readonly firstRules: boolean;
}
