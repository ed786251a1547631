import type { LintBackend } from './backends/backend.ts';
import { DiskBackend } from './backends/disk.ts';
import { checkTree } from './checking/walk.ts';
import { InvalidContent, InvalidStructure } from './errors.ts';
import { generateTree } from './generating/generate.ts';
import type { CheckResult, LintResult } from './results.ts';
import { compile } from './schema/rules.ts';
import type {
  GenerateOptions,
  GenerateSchema,
  ValidateOptions,
  ValidateSchema,
} from './schema/types.ts';

/** Checks directory trees against a schema, and writes them from one. */
export class DirectoryLint {
  readonly #backend: LintBackend;

  constructor(backend: LintBackend = new DiskBackend()) {
    this.#backend = backend;
  }

  /** Lists every way in which the tree differs from the schema. */
  async check(
    cwd: string,
    schema: ValidateSchema,
    options: ValidateOptions = {},
  ): Promise<CheckResult> {
    const warnings: string[] = [];
    const warn = (warning: string): void => void warnings.push(warning);
    const rules = compile(schema, undefined, warn);
    const result = await checkTree(this.#backend, cwd, rules, { ...options, warn });
    return warnings.length > 0 ? { ...result, warnings } : result;
  }

  /** As `check`, but findings are thrown: `InvalidContent` if all are about content. */
  async validate(
    cwd: string,
    schema: ValidateSchema,
    options?: ValidateOptions,
  ): Promise<LintResult> {
    const { ok, paths, findings } = await this.check(cwd, schema, options);
    if (ok) return { cwd, paths };
    const onlyContent = findings.every(({ kind }) => kind === 'content');
    throw onlyContent ? new InvalidContent(findings) : new InvalidStructure(findings);
  }

  /** Writes what the schema lists, once the whole plan is found sound. */
  async generate(
    cwd: string,
    schema: GenerateSchema,
    options: GenerateOptions = {},
  ): Promise<LintResult> {
    const { paths } = await generateTree(this.#backend, cwd, compile(schema), options);
    return { cwd, paths };
  }
}
