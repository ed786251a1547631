import type { Files, Project } from '../project.ts';

/** The version that a new project starts at. */
export const FIRST_VERSION = '0.1.0';

/** The compiler is the only tool: what it writes runs on every Node, with no loader. */
export const TOOLS: Readonly<Record<string, string>> = {
  '@types/node': '^22.20.8',
  typescript: '^7.1.2',
};

/** The text of a JSON file. */
export function json(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

/** Dependencies in the order that npm keeps them in. */
export function sorted(dependencies: Readonly<Record<string, string>>): Record<string, string> {
  return Object.fromEntries(Object.entries(dependencies).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** The scripts of package.json. `main` is the built module that `npm start` runs. */
export function scripts(main: string): Record<string, string> {
  return {
    start: `tsc --noCheck && node ${main}`,
    // From the top, a newer Node would find the tests in src too, and run each twice.
    test: 'tsc && cd dist && node --test',
    typecheck: 'tsc --noEmit',
    build: 'tsc',
    prepack: 'tsc',
  };
}

/** The part of a README that is the same in every template. */
export const DEVELOPING = `| command | what it does |
|---|---|
| \`npm test\` | builds, and runs every \`src/**/*.test.ts\` |
| \`npm run typecheck\` | checks the types |
| \`npm run build\` | compiles \`src\` to \`dist\` |`;

/** The part of a README for a program that has the whole of Polyverb, and so its command. */
export const SHIPPING = `## Serving and shipping

The same commands are an MCP server (\`npm start -- mcp stdio\`) and a REST API (\`npm start -- serve\`).
\`node_modules/polyverb/SKILL.md\` shows sign-in, confirmations, files and jobs, and teaches them to a
coding agent.

To make one executable that needs no Node:

\`\`\`sh
npm install --save-dev rolldown@1 bun@1
npx polyverb build src/main.ts --executable --runtime bun
\`\`\`

When you release, save the program's manifest and commit it:

\`\`\`sh
npm run build
node -e "import('./dist/program.js').then(async ({ program }) => fs.writeFileSync('released.json', JSON.stringify(await program.manifest({ includeHidden: true }), null, 2)))"
\`\`\`

Before the next release, build again and compare. This fails if a caller would break:

\`\`\`sh
npx polyverb diff released.json dist/main.js
\`\`\``;

/** The files that are the same in every template. */
export function sharedFiles(
  { origin }: Project,
  { declaration }: { declaration?: boolean } = {},
): Files {
  const overrides = Object.entries(origin.specs).map(
    ([name, spec]) => `  ${JSON.stringify(name)}: ${JSON.stringify(spec)}\n`,
  );
  return {
    '.gitignore': 'node_modules\ndist\nbundle\n',
    'tsconfig.json': `{
  "compilerOptions": {
    "target": "es2023",
    "module": "nodenext",
    "types": ["node"],
    "strict": true,
    "verbatimModuleSyntax": true,
    "rewriteRelativeImportExtensions": true,
    "skipLibCheck": true,${declaration ? '\n    "declaration": true,' : ''}
    "rootDir": "src",
    "outDir": "dist"
  },
  "include": ["src"]
}
`,
    ...(origin.kind === 'tarballs' && {
      'pnpm-workspace.yaml': `# Without these, pnpm asks the registry for the packages that polyverb depends on.
overrides:
${overrides.join('')}`,
    }),
  };
}
