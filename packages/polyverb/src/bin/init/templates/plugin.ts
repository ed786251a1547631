import type { Files, Project } from '../project.ts';
import { DIALECTS, greetArguments } from './libraries.ts';
import { DEVELOPING, FIRST_VERSION, json, scripts, sharedFiles, sorted, TOOLS } from './shared.ts';

/** An extension that needs only its peers. The schema library is that of its example program. */
export function plugin(project: Project): Files {
  const { packageName, schema, origin } = project;
  const { dependencies, imports } = DIALECTS[schema];
  // A git URL installs one package, which has the others as subpaths.
  const [names, contracts, fields] =
    origin.kind === 'git'
      ? [['polyverb'], 'polyverb/contracts', 'polyverb']
      : [['@polyverb/contracts', '@polyverb/core'], '@polyverb/contracts', '@polyverb/core/field'];
  const peers = Object.fromEntries(names.map((name) => [name, origin.range]));
  return {
    ...sharedFiles(project, { declaration: true }),

    'package.json': json({
      name: packageName,
      version: FIRST_VERSION,
      description: 'Greetings for Polyverb programs',
      keywords: ['polyverb-plugin'],
      type: 'module',
      engines: { node: '>=20.19' },
      exports: './dist/index.js',
      files: ['dist', '!dist/**/*.test.*', '!dist/example'],
      scripts: scripts('dist/example/main.js'),
      peerDependencies: peers,
      devDependencies: sorted({ ...peers, ...origin.specs, ...dependencies, ...TOOLS }),
    }),

    'src/index.ts': `import type { CommandBuilder } from '${contracts}';
import { field } from '${fields}';

export interface GreetingOptions {
  /** The word to greet with, unless \`--greeting\` gives another. */
  readonly greeting?: string;
}

/** Adds the option \`--greeting\`, \`ctx.context.greet(name)\` and the command \`wave\`. */
export function withGreeting({ greeting = 'Hello' }: GreetingOptions = {}) {
  return (builder: CommandBuilder) =>
    builder
      .globals({ greeting: field.string().default(greeting).describe('The word to greet with') })
      .derive((args) => ({ greet: (name: string) => \`\${args.greeting}, \${name}!\` }))
      .command('wave', (c) =>
        c
          .configure({ description: 'Greet everyone', mutation: false })
          .action((_args, ctx) => ctx.context.greet('everyone')),
      );
}
`,

    'src/index.test.ts': `import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createProgram } from 'polyverb';
import { runCommand } from 'polyverb/testkit';
import { program } from './example/program.ts';
import { withGreeting } from './index.ts';

test('adds a command', async () => {
  const app = createProgram('app').extend(withGreeting({ greeting: 'Ahoy' }));
  assert.equal(await app.run('wave'), 'Ahoy, everyone!');
});

test("gives a program's own commands the option and the context", async () => {
  const { stdout } = await runCommand(program, 'greet Ada --greeting Hi');
  assert.equal(stdout, 'Hi, Ada!\\n');
});

test('is defined without mistakes', async () => {
  assert.deepEqual(await program.check({ strict: true }), []);
});
`,

    'src/example/main.ts': `import { program } from './program.ts';

await program.cli();
`,

    'src/example/program.ts': `${imports}
import { withGreeting } from '../index.ts';

export const program = createProgram('example')
  .extend(withGreeting())
  .command('greet', (c) =>
    c
      .configure({ description: 'Greet someone', mutation: false })
      ${greetArguments(schema)}
      .action(({ name, loud }, ctx) => {
        const greeting = ctx.context.greet(name);
        return loud ? greeting.toUpperCase() : greeting;
      }),
  );
`,

    'README.md': `# ${packageName}

A plugin for Polyverb programs. It adds the option \`--greeting\`, \`ctx.context.greet(name)\` and the
command \`wave\`.

\`\`\`ts
import { createProgram } from 'polyverb';
import { withGreeting } from '${packageName}';

await createProgram('app').extend(withGreeting()).cli();
\`\`\`

## Working on it

The plugin is \`src/index.ts\`. At run time it needs only its peer dependencies, and so works
with any schema library. \`npm start\` runs the program in \`src/example\`, which is not published.

\`\`\`sh
npm install
npm start -- greet Ada --greeting Hi
\`\`\`

${DEVELOPING}
`,
  };
}
