// Not imported, since a bundler would move the imports to the top, and workerd may lack them.
const existsSync = (path: string): boolean => process.getBuiltinModule('node:fs').existsSync(path);
const resolve = (path: string): string => process.getBuiltinModule('node:path').resolve(path);

/** Options of the runtime that belong to this one run, not to the program. */
const PASSING = /^--(inspect|watch|cpu-prof|heap-prof)/;

/** A client starts the server in a folder of its own choice, so no path may stay relative. */
function absolute(word: string): string {
  const [, option = '', value = ''] = /^(--[\w-]+=)?(.*)$/s.exec(word) ?? [];
  return /^[^-].*[./]|^\./.test(value) && existsSync(value) ? option + resolve(value) : word;
}

/** The words after the executable that start this program again. */
function ownWords(): string[] {
  const { argv, execArgv, execPath, versions } = process;
  const script = argv[1];
  // A compiled program is its own executable.
  const standalone =
    script === execPath ||
    /^(\/\$bunfs\/|B:.~BUN)/.test(script ?? '') ||
    Reflect.get(globalThis, 'Deno')?.build.standalone;
  if (script === undefined || standalone) return [];
  // Deno cannot ask for permissions where stdin is the protocol's.
  if (versions.deno) return ['run', '--allow-all', resolve(script)];
  return [...execArgv.filter((word) => !PASSING.test(word)).map(absolute), resolve(script)];
}

/** What an MCP client's settings need to start this program with these words. */
export function clientConfig(name: string, words: readonly string[]): object {
  return { mcpServers: { [name]: { command: process.execPath, args: [...ownWords(), ...words] } } };
}
