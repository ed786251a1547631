import { realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { ActionError, quote } from '@polyverb/contracts';
import { type JsonNode, readJson } from '../json-file.ts';
import { escapes, isInside } from '../paths.ts';
import {
  isToolName,
  MANIFEST_FILES,
  NAME_RULE,
  type Parameter,
  type Peer,
  RUNTIMES,
  type ToolCommand,
  type ToolManifest,
  type Variable,
} from './manifest.ts';

function inspected(node: JsonNode): Partial<Parameter> {
  const texts = (list: JsonNode): string[] | undefined =>
    list.value === undefined ? undefined : list.items().map((item) => item.scalar() ?? '');
  return {
    choices: texts(node.get('choices')),
    variadic: node.get('variadic').flag(),
    flag: node.get('flag').text(),
    depth: Number(node.get('depth').scalar() ?? 0),
    reserved: texts(node.get('reserved')),
  };
}

function parameter(node: JsonNode, commander: boolean): Parameter {
  const type = node.get('type').text();
  return {
    name: node.get('name').requiredText(),
    description: node.get('description').text(),
    required: node.get('required').flag() ?? false,
    type: type === 'number' || type === 'boolean' ? type : 'string',
    ...(commander && inspected(node)),
  };
}

function option(node: JsonNode, commander: boolean): Parameter {
  const read = parameter(node, commander);
  return { ...read, name: read.name.replace(/^-+/, '') };
}

function command([name, node]: [string, JsonNode], commander: boolean): ToolCommand {
  const expose = node.get('expose');
  return {
    path: name.split(/\s+/).filter(Boolean),
    description: node.get('description').text(),
    mutation: node.get('mutation').flag(),
    expose:
      typeof expose.value === 'object'
        ? Object.fromEntries(expose.entries().map(([surface, open]) => [surface, open.flag()]))
        : expose.flag(),
    args: node
      .get('args')
      .items()
      .map((one) => parameter(one, commander)),
    options: node
      .get('options')
      .items()
      .map((one) => option(one, commander)),
    inputSchema: node.get('inputSchema').object(),
    outputSchema: node.get('outputSchema').object(),
    confirm: node.get('confirm').value === true,
    streams: node.get('streams').flag(),
    mayReturnNothing: node.get('mayReturnNothing').flag(),
  };
}

function variable([name, node]: [string, JsonNode]): Variable {
  if (!/^[a-z_]\w*$/i.test(name)) {
    throw node.error('is no name for a variable', 'Use letters, digits and "_".');
  }
  return {
    name,
    description: node.get('description').text(),
    required: node.get('required').flag() ?? false,
    secret: node.get('secret').flag() ?? true,
    default: node.get('default').scalar(),
  };
}

function peers(node: JsonNode): Peer[] {
  if (Array.isArray(node.value)) return node.items().map((item) => ({ name: item.requiredText() }));
  return node.entries().map(([name, about]) => ({
    name,
    note: typeof about.value === 'object' ? about.get('description').text() : about.scalar(),
  }));
}

/** Unknown keys are passed over: manifests hold much that is for other readers. */
function manifestOf(root: JsonNode, file: string): ToolManifest {
  if (root.get('manifestVersion').value !== undefined) root.get('manifestVersion').formatVersion(1);
  const name = root.get('name').requiredText();
  if (!isToolName(name)) throw root.get('name').error(`must be ${NAME_RULE} (got ${quote(name)})`);
  const entry = root.get('entry').requiredText();
  if (escapes(entry)) {
    throw root.get('entry').error(`must be a path inside the tool's folder (got ${quote(entry)})`);
  }
  const dependencies = root.get('dependencies').entries();
  const mcp = root.get('mcp');
  const commander = root.get('framework').value === 'commander';
  return {
    file,
    name,
    version: root.get('version').requiredText(),
    description: root.get('description').text(),
    entry: entry.replaceAll('\\', '/'),
    runtime: root.get('runtime').choice(RUNTIMES) ?? 'node',
    polyverb: root.get('framework').value === 'polyverb',
    commander,
    executable: root.get('framework').value === 'executable',
    commands: root
      .get('commands')
      .entries()
      .map((one) => command(one, commander)),
    env: root.get('env').entries().map(variable),
    dependencies: Object.fromEntries(dependencies.map(([key, one]) => [key, one.text() ?? '*'])),
    peers: peers(root.get('peerDependencies')),
    served: (typeof mcp.value === 'boolean' ? mcp.value : mcp.get('enabled').flag()) ?? true,
  };
}

/** The manifest in a folder, if it has one. `label` is what errors call the folder. */
export async function readManifest(
  folder: string,
  label: string = folder,
): Promise<ToolManifest | undefined> {
  for (const file of MANIFEST_FILES) {
    const root = await readJson(join(folder, file), `${label.replace(/[\\/]$/, '')}/${file}`);
    if (root) return manifestOf(root, file);
  }
  return undefined;
}

/** The real path of a tool's entry, which must be a file within its folder. */
export async function entryOf(folder: string, manifest: ToolManifest): Promise<string> {
  const path = await realpath(join(folder, manifest.entry)).catch(() => undefined);
  const found = path !== undefined && (await stat(path)).isFile();
  if (found && isInside(await realpath(folder), path)) return path;
  const problem = found ? 'is a link that leads out of its folder' : 'is not a file in its folder';
  throw new ActionError(`the entry of ${manifest.name}, ${quote(manifest.entry)}, ${problem}`, {
    code: 'bad_tool',
    suggestions: [
      `Correct "${manifest.file === 'package.json' ? 'bin' : 'entry'}" in its ${manifest.file}.`,
      ...(found ? [] : ['If a script of the tool builds that file, add it with --allow-scripts.']),
    ],
  });
}
