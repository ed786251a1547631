import type { StandardSchemaV1 } from '@polyverb/contracts';

/** What `withEnv` takes. */
export interface EnvOptions {
  /** `APP` makes `APP_DRY_RUN` supply `dryRun`. The program's name by default; `false` for none. */
  readonly prefix?: string | false;
  /** The first that sets a variable wins. `.env.local` and `.env` by default; `false` for none. */
  readonly files?: string | readonly string[] | false;
  /** Takes all variables and gives arguments, for the fields that no variable supplies by name. */
  readonly schema?: StandardSchemaV1;
  /** The most that one of the files may hold. 10 MiB by default. */
  readonly maxBytes?: number;
}
