import { isAbsolute, join, relative, sep } from 'node:path';
import { ConfigError, PolyverbError, quote } from '@polyverb/contracts';
import { type LintBackend, type LintItem, reasonOf } from '../backends/backend.ts';
import { InvalidStructure, RegexNotSupported } from '../errors.ts';
import { addPath, type Finding, type LintPath, NOUNS } from '../results.ts';
import type { Rule } from '../schema/rules.ts';
import type { GenerateOptions } from '../schema/types.ts';

/** What happens to one file or folder. */
export interface Step {
  readonly action: 'create' | 'overwrite' | 'keep';
  readonly type: 'file' | 'directory';
  readonly path: string;
  /** From `cwd`, with `/` between the names. */
  readonly way: string;
  readonly content: string | Uint8Array | undefined;
}

/** Everything that `generate` is going to do. A folder comes before what it holds. */
export interface Plan {
  readonly steps: readonly Step[];
  readonly paths: Record<string, LintPath>;
}

/** Compares the rules with what is there, and throws for anything that stands in the way. */
export async function planTree(
  backend: LintBackend,
  cwd: string,
  rules: readonly Rule[],
  options: GenerateOptions & { readonly exists: boolean },
): Promise<Plan> {
  const steps: Step[] = [];
  const obstacles: Finding[] = [];
  const top = options.exists ? await backend.realPath?.(cwd) : undefined;
  const open = new Set<readonly Rule[]>();

  const list = async (path: string, way: string): Promise<readonly LintItem[]> => {
    try {
      return await backend.getAllItems(path);
    } catch (thrown) {
      const message = `cannot be read: ${reasonOf(thrown)}`;
      obstacles.push({ path: way.slice(0, -1) || '.', kind: 'unreadable', message });
      return [];
    }
  };

  const planFolder = async (folder: string, lead: string, rules: readonly Rule[], old: boolean) => {
    if (open.has(rules)) {
      throw new ConfigError(`the schema of ${quote(lead)} holds itself, so it has no end`);
    }
    open.add(rules);
    const paths: Record<string, LintPath> = {};
    const items = old && rules.length > 0 ? await list(folder, lead) : [];
    const byName = new Map(items.map((item) => [item.name.normalize('NFC'), item]));
    for (const { type, exact, written, content, children } of generated(rules, lead, options)) {
      const item = byName.get(exact) ?? (await inOtherCase(backend, folder, written, items));
      const name = item?.name ?? written;
      const [path, way] = [join(folder, name), lead + name];
      if (item && item.type !== 'other') await refuseEscape(backend, top, path, way);
      if (item && item.type !== type) {
        const message = `must be ${NOUNS[type]}, but is ${NOUNS[item.type]}`;
        obstacles.push({ path: way, kind: 'wrong_type', message });
        continue;
      }
      const ifThere = options.overwrite && content !== undefined ? 'overwrite' : 'keep';
      steps.push({ action: item ? ifThere : 'create', type, path, way, content });
      const inner = children.length > 0 && (await planFolder(path, `${way}/`, children, !!item));
      addPath(paths, { type, name, path, ...(inner && { children: inner }) });
    }
    open.delete(rules);
    return paths;
  };

  const paths = await planFolder(cwd, '', rules, options.exists);
  if (obstacles.length > 0) throw new InvalidStructure(obstacles);
  return { steps, paths };
}

type Generated = Rule & { readonly exact: string; readonly type: 'file' | 'directory' };

function generated(rules: readonly Rule[], lead: string, options: GenerateOptions): Generated[] {
  const byName = new Map<string, Generated>();
  for (const rule of rules) {
    const { type, exact, deep, written } = rule;
    if (rule.forbidden || !type) continue;
    if (exact === undefined || deep) {
      if (options.skipPatterns) continue;
      throw new RegexNotSupported(`${lead}${deep && written !== '**' ? '**/' : ''}${written}`);
    }
    if (byName.has(exact)) {
      throw new ConfigError(`${quote(lead + written)} is listed twice, in two Unicode forms`);
    }
    byName.set(exact, { ...rule, type, exact });
  }
  return [...byName.values()];
}

/** Where letter case makes no difference, writing `README` would replace `readme`. */
async function inOtherCase(
  backend: LintBackend,
  folder: string,
  name: string,
  items: readonly LintItem[],
): Promise<LintItem | undefined> {
  if (items.length === 0 || !(await backend.exists(join(folder, name)))) return undefined;
  const fold = (text: string): string => text.normalize('NFC').toLowerCase();
  return items.find((item) => fold(item.name) === fold(name)) ?? { name, type: 'other' };
}

async function refuseEscape(
  backend: LintBackend,
  top: string | undefined,
  path: string,
  way: string,
): Promise<void> {
  const real = await backend.realPath?.(path);
  if (top === undefined || real === undefined) return;
  const fromTop = relative(top, real);
  if (fromTop.split(sep)[0] !== '..' && !isAbsolute(fromTop)) return;
  throw new PolyverbError(`${quote(way)} is a link that leads outside the folder`, {
    code: 'not_generated',
    suggestions: ['Remove the link, or leave it out of the schema.'],
    details: { path: way, target: real },
  });
}
