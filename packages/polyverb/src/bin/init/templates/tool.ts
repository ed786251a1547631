import type { Files, Project } from '../project.ts';
import { cli } from './cli.ts';
import { DEVELOPING, FIRST_VERSION, json } from './shared.ts';

/** A command-line program, with the manifest that lets `polyverb add` install it. */
export function tool(project: Project): Files {
  const { packageName, commandName } = project;
  return {
    ...cli(project, ['polyverb.json']),

    'polyverb.json': json({
      name: commandName,
      version: FIRST_VERSION,
      description: 'Greet people',
      entry: 'dist/main.js',
      runtime: 'node',
      commands: {
        greet: { description: 'Greet someone', args: [{ name: 'name', required: true }] },
      },
      env: {},
      mcp: { enabled: true, transport: 'stdio' },
    }),

    'src/manifest.test.ts': `import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { program } from './program.ts';

const manifest = JSON.parse(readFileSync(new URL('../polyverb.json', import.meta.url), 'utf8'));

test('polyverb.json has the version and the commands of the program', async () => {
  const root = await program.find('');
  const commands = root.children().filter(({ builtin, config }) => !builtin && !config.hidden);
  const listed = Object.keys(manifest.commands).map((path) => path.split(' ')[0]);
  assert.equal(manifest.version, root.config.version);
  assert.deepEqual(new Set(listed), new Set(commands.map(({ name }) => name)));
});
`,

    'README.md': `# ${packageName}

A tool that \`polyverb\` installs and runs. Its commands are in \`src/program.ts\`. \`polyverb.json\`
lists them, and under \`env\` the secrets that the tool may be given.

\`\`\`sh
npm install
npm start -- greet Ada
\`\`\`

${DEVELOPING}

To use it in another project, build it and then run there:

\`\`\`sh
polyverb add path/to/${commandName}
polyverb run ${commandName} greet Ada
\`\`\`
`,
  };
}
