import { dirname, normalize } from 'node:path';
import { PolyverbError, quote } from '@polyverb/contracts';
import { type LintBackend, reasonOf } from '../backends/backend.ts';
import type { Rule } from '../schema/rules.ts';
import type { GenerateOptions } from '../schema/types.ts';
import { type Plan, planTree } from './plan.ts';

/** Plans a tree and, unless it is a dry run, writes it. */
export async function generateTree(
  backend: LintBackend,
  cwd: string,
  rules: readonly Rule[],
  options: GenerateOptions,
): Promise<Plan> {
  const { recursive = false, dryRun = false } = options;
  const exists = await backend.exists(cwd);
  const plan = await planTree(backend, cwd, rules, { ...options, exists });
  const parent = dirname(normalize(cwd));
  // The root of a backend that only stores keys need not exist.
  const isRoot = parent === dirname(parent);
  if (!exists && !recursive && !isRoot && !(await backend.exists(parent))) {
    throw new PolyverbError(`the folder ${quote(parent)} does not exist`, {
      code: 'not_generated',
      suggestions: ['Create it, or have it created with --recursive (recursive).'],
    });
  }
  if (dryRun) return plan;
  if (!exists) await writing(cwd, () => backend.makeDirectory(cwd, recursive));
  for (const { action, type, path, content = '' } of plan.steps) {
    if (action === 'keep') continue;
    await writing(path, () =>
      type === 'file' ? backend.writeFile(path, content) : backend.makeDirectory(path, false),
    );
  }
  return plan;
}

async function writing(path: string, write: () => unknown): Promise<void> {
  try {
    await write();
  } catch (cause) {
    throw new PolyverbError(`${quote(path)} cannot be written: ${reasonOf(cause)}`, {
      code: 'not_generated',
      suggestions: ['Mend that and run it again. What is written already will be kept.'],
      cause,
    });
  }
}
