export type { LintBackend, LintItem } from './backends/backend.ts';
export { DiskBackend } from './backends/disk.ts';
export { MemoryBackend } from './backends/memory.ts';
export { DirectoryLint } from './directory-lint.ts';
export { InvalidContent, InvalidStructure, RegexNotSupported } from './errors.ts';
export { withDirlint } from './extension.ts';
export type { CheckResult, Finding, LintPath, LintResult } from './results.ts';
export type {
  DirlintConfig,
  GenerateOptions,
  GenerateSchema,
  ValidateOptions,
  ValidateSchema,
} from './schema/types.ts';
