import { ConfigError, nearest, quote } from '@polyverb/contracts';
import { type LintBackend, reasonOf } from '../backends/backend.ts';
import { addPath, type CheckResult, type Finding, type LintPath, NOUNS } from '../results.ts';
import { isEveryFolder, type Rule } from '../schema/rules.ts';
import type { ValidateOptions } from '../schema/types.ts';
import { checkContent } from './content.ts';
import type { ExclusionOptions } from './exclusions.ts';
import { Folder, type Listed } from './folder.ts';
import { Scope } from './scope.ts';

type Paths = Record<string, LintPath>;

/** The milliseconds of work after which a signal gets its chance to be heard. */
const LONGEST_STRETCH = 50;

/** Compares a tree with the rules of its schema. */
export async function checkTree(
  backend: LintBackend,
  cwd: string,
  rules: readonly Rule[],
  options: ValidateOptions & ExclusionOptions,
): Promise<CheckResult> {
  const walk = new Walk(backend, options);
  const scope = new Scope(rules, [], options.strict ?? false);
  const paths = (await walk.visit('.', () => Folder.top(backend, cwd, options), scope)) ?? {};
  const findings = walk.findings.sort(byPlace);
  return { cwd, paths, findings, ok: findings.length === 0 };
}

function byPlace(a: Finding, b: Finding): number {
  if (a.path === b.path) return (a.line ?? 0) - (b.line ?? 0);
  return a.path < b.path ? -1 : 1;
}

class Walk {
  readonly findings: Finding[] = [];
  readonly #backend: LintBackend;
  readonly #options: ValidateOptions;
  /** How often each rule has matched so far, by its id. */
  readonly #matches: number[] = [];
  /** Folders, each with the rules that it was checked by. A link does not lead there again. */
  readonly #visited = new Set<string>();
  #lastPause = performance.now();

  constructor(backend: LintBackend, options: ValidateOptions) {
    this.#backend = backend;
    this.#options = options;
  }

  async visit(way: string, open: () => Promise<Folder>, scope: Scope): Promise<Paths | undefined> {
    await this.#heedSignal();
    let folder: Folder;
    let items: Listed[];
    try {
      folder = await open();
      const visit = `${scope.key} ${folder.real}`;
      if (folder.linked && this.#visited.has(visit)) return undefined;
      this.#visited.add(visit);
      items = await folder.list();
    } catch (thrown) {
      if (thrown instanceof ConfigError) throw thrown;
      this.#report(way, 'unreadable', `cannot be read: ${reasonOf(thrown)}`);
      return undefined;
    }
    const wanted = scope.own.filter((rule) => rule.required && !isEveryFolder(rule));
    const before = wanted.map(({ id }) => this.#matches[id]);
    const paths = await this.#checkItems(folder, items, scope);
    for (const [index, rule] of wanted.entries()) {
      const isMet = rule.deep
        ? this.#matches[rule.id] !== before[index]
        : items.some((item) => answers(item, rule));
      if (!isMet) this.#reportMissing(folder, items, rule);
    }
    return paths;
  }

  async #checkItems(folder: Folder, items: readonly Listed[], scope: Scope): Promise<Paths> {
    const paths: Paths = {};
    for (const item of items) {
      const rules = this.#admit(folder, item, scope);
      if (!rules) continue;
      const { name, type } = item;
      const path = folder.pathOf(name);
      if (type === 'directory') {
        const inner = scope.inside(rules, this.#options.strict ?? false);
        const children = inner.isEmpty
          ? undefined
          : await this.visit(folder.way + name, () => folder.child(item), inner);
        if (rules.length > 0 || !isEmpty(children)) {
          addPath(paths, children ? { type, name, path, children } : { type, name, path });
        }
      } else if (type === 'file' && rules.length > 0) {
        addPath(paths, { type, name, path });
        if (rules.some(hasValidator)) await this.#checkFile(path, folder.way + name, rules);
      }
    }
    return paths;
  }

  /** The rules that apply to an item, or nothing where it should not be there. */
  #admit(folder: Folder, item: Listed, scope: Scope): readonly Rule[] | undefined {
    const { name, normal, type } = item;
    const rules = scope.matching(normal, type);
    let allFit = true;
    for (const rule of rules) {
      const fits = (rule.type ?? type) === type;
      if (fits && rule.forbidden) {
        const by = rule.exact === undefined ? ` by ${quote(rule.written)}` : '';
        return this.#report(folder.way + name, 'forbidden', `is forbidden${by}`);
      }
      if (!fits && !rule.forbidden && rule.type) {
        const message = `must be ${NOUNS[rule.type]}, but is ${NOUNS[type]}`;
        this.#report(folder.way + name, 'wrong_type', message);
      }
      this.#matches[rule.id] = (this.#matches[rule.id] ?? 0) + 1;
      allFit &&= fits;
    }
    if (scope.strict && !scope.lists(rules, type)) {
      const known = scope.own.flatMap((rule) => (rule.forbidden ? [] : (rule.exact ?? [])));
      const meant = nearest(normal, known);
      const hint = meant === undefined ? '' : ` (did you mean ${quote(meant)}?)`;
      return this.#report(folder.way + name, 'unlisted', `is not in the schema${hint}`);
    }
    return allFit ? rules : rules.filter((rule) => rule.type === type);
  }

  async #checkFile(path: string, file: string, rules: readonly Rule[]): Promise<void> {
    await this.#heedSignal();
    const { maxBytes, maxDepth } = this.#options;
    const found = await checkContent(this.#backend, path, rules, { file, maxBytes, maxDepth });
    for (const finding of found) this.findings.push(finding);
  }

  #reportMissing(folder: Folder, items: readonly Listed[], rule: Rule): void {
    const { exact, written, deep } = rule;
    const isFolder = rule.type === 'directory';
    if (exact !== undefined && folder.ignores(exact, isFolder)) return;
    const noun = isFolder ? 'folder' : 'file';
    const near = items.find(({ normal, type }) => type === rule.type && rule.nearly(normal));
    const hint = near ? ` (${quote(near.name)} differs in letter case)` : '';
    if (exact !== undefined && !deep) {
      this.#report(folder.way + written, 'missing', `this ${noun} is missing${hint}`);
    } else {
      const message = `no ${noun}${deep ? ' at any depth' : ''} matches ${quote(written)}${hint}`;
      this.#report(folder.way.slice(0, -1) || '.', 'missing', message);
    }
  }

  #report(path: string, kind: Finding['kind'], message: string): undefined {
    this.findings.push({ path, kind, message });
  }

  /** A synchronous backend never returns to the event loop, which is where signals arrive. */
  async #heedSignal(): Promise<void> {
    if (performance.now() - this.#lastPause > LONGEST_STRETCH) {
      await new Promise((resolve) => setTimeout(resolve));
      this.#lastPause = performance.now();
    }
    this.#options.signal?.throwIfAborted();
  }
}

/** An exact name of the wrong type is a finding already, and so is not missing as well. */
function answers({ normal, type }: Listed, rule: Rule): boolean {
  return (type === rule.type || rule.exact !== undefined) && rule.matches(normal);
}

function hasValidator(rule: Rule): boolean {
  return rule.validate !== undefined;
}

function isEmpty(paths: Paths | undefined): boolean {
  for (const _name in paths) return false;
  return true;
}
