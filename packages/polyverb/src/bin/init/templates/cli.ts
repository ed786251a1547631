import { TESTKIT } from '../origin.ts';
import type { Files, Project } from '../project.ts';
import { DIALECTS, greetArguments } from './libraries.ts';
import {
  DEVELOPING,
  FIRST_VERSION,
  json,
  SHIPPING,
  scripts,
  sharedFiles,
  sorted,
  TOOLS,
} from './shared.ts';

/** What a template that builds on this one adds to its package.json. */
interface Additions {
  readonly files?: readonly string[];
  readonly scripts?: Readonly<Record<string, string>>;
}

/** A command-line program. */
export function cli(project: Project, more: Additions = {}): Files {
  const { packageName, commandName, schema, lite, origin } = project;
  const { dependencies, imports } = DIALECTS[schema];
  const { [TESTKIT]: testkit, ...withoutTestkit } = origin.specs;
  return {
    ...sharedFiles(project),

    'package.json': json({
      name: packageName,
      version: FIRST_VERSION,
      description: 'Greet people',
      type: 'module',
      engines: { node: '>=20.19' },
      bin: { [commandName]: 'dist/main.js' },
      files: ['dist', '!dist/**/*.test.js', ...(more.files ?? [])],
      scripts: { ...scripts('dist/main.js'), ...more.scripts },
      dependencies: sorted({ ...(lite ? withoutTestkit : origin.specs), ...dependencies }),
      devDependencies: lite && testkit ? { [TESTKIT]: testkit, ...TOOLS } : TOOLS,
    }),

    'src/main.ts': `#!/usr/bin/env node
import { program } from './program.ts';

await program.cli();
`,

    'src/program.ts': `${lite ? imports.replace("'polyverb'", "'@polyverb/lite'") : imports}

export const program = createProgram('${commandName}')
  .configure({ version: '${FIRST_VERSION}', description: 'Greet people' })
  .command('greet', (c) =>
    c
      .configure({ description: 'Greet someone', mutation: false })
      ${greetArguments(schema)}
      .action(({ name, loud }) => {
        const greeting = \`Hello, \${name}!\`;
        return loud ? greeting.toUpperCase() : greeting;
      }),
  );
`,

    'src/program.test.ts': `import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runCommand } from '${lite ? TESTKIT : 'polyverb/testkit'}';
import { program } from './program.ts';

test('greets from the command line', async () => {
  const { stdout } = await runCommand(program, 'greet Ada --loud');
  assert.equal(stdout, 'HELLO, ADA!\\n');
});

test('greets as a typed function', async () => {
  assert.equal(await program.run('greet', { name: 'Ada' }), 'Hello, Ada!');
});

test('needs a name', async () => {
  const { exitCode, stderr } = await runCommand(program, 'greet');
  assert.equal(exitCode, 2);
  assert.match(stderr, /<name>/);
});

test('is defined without mistakes', async () => {
  assert.deepEqual(await program.check({ strict: true }), []);
});
`,

    'README.md': `# ${packageName}

A command-line program, made with Polyverb. Its commands are in \`src/program.ts\`.

\`\`\`sh
npm install
npm start -- greet Ada
npm start -- --help
\`\`\`

${DEVELOPING}

After a build, \`npm link\` puts \`${commandName}\` on your PATH.
${lite ? '' : `\n${SHIPPING}\n`}`,
  };
}
