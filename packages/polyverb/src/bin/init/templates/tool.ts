import type { Files, Project } from '../project.ts';
import { cli } from './cli.ts';
import { DEVELOPING, FIRST_VERSION, json, SHIPPING } from './shared.ts';

/** Its report goes to stderr, since `npm pack --json` shares its stdout with `prepack`. */
const BUILD = 'tsc && polyverb manifest dist/main.js >&2';

/** A command-line program, with the manifest that lets `polyverb add` install it. */
export function tool(project: Project): Files {
  const { packageName, commandName } = project;
  return {
    ...cli(project, { files: ['polyverb.json'], scripts: { build: BUILD, prepack: BUILD } }),

    // In the order of `polyverb manifest`, which fills in the commands.
    'polyverb.json': json({
      manifestVersion: 1,
      name: commandName,
      version: FIRST_VERSION,
      description: 'Greet people',
      entry: 'dist/main.js',
      runtime: 'node',
      framework: 'polyverb',
      env: {},
      mcp: { enabled: true, transport: 'stdio' },
      commands: {},
    }),

    'README.md': `# ${packageName}

A tool that \`polyverb\` installs and runs. Its commands are in \`src/program.ts\`. Each build
writes them to \`polyverb.json\`, and keeps what you put there, such as the variables under \`env\`
that the tool may be given.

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

${SHIPPING}
`,
  };
}
