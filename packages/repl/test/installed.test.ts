import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tarballs } from '../../../tests/support/tarballs.ts';
import { compilers, run } from '../../../tests/support/workspace.ts';
import { folder } from './session.ts';

/** A hook throws unless the component's React is the one that renders it. */
const source = (ink, react) => `
import { createProgram } from 'polyverb';
import { useInvocation, withInk } from 'polyverb/repl';
import { Text } from '${ink}';
import { useState } from '${react}';

function Hello() {
  const [word] = useState('Hello');
  return <Text bold>{word} from {useInvocation().command.name}</Text>;
}

await createProgram('app').extend(withInk()).action(() => <Hello />).cli();
`;

/** The oldest React that will do, which a client would not pick for us. */
const OWN = { react: '19.3.0', '@types/react': '^19.3.0', ink: '^8.0.0' };

/** A web app's, which has nothing to do with the command line. */
const UNRELATED = { react: '18.3.1' };

test.each([
  { client: 'pnpm', own: false },
  { client: 'pnpm', own: true },
  { client: 'npm', own: true },
])(
  'a view shares our React under $client (imported from the project: $own)',
  async ({ client, own }) => {
    const packed = await tarballs();
    const ours = Object.fromEntries(
      readdirSync(packed).map((file) => [
        file.replace(/-\d.*/, '').replace('polyverb-', '@polyverb/'),
        `file:${join(packed, file)}`,
      ]),
    );
    const { polyverb, ...overrides } = ours;
    const dependencies = {
      polyverb,
      ...(client === 'npm' && overrides),
      ...(own ? OWN : UNRELATED),
    };
    const cwd = folder({
      'package.json': JSON.stringify({ type: 'module', dependencies }),
      'pnpm-workspace.yaml': JSON.stringify({ overrides }),
      'tsconfig.json': JSON.stringify({
        compilerOptions: {
          module: 'nodenext',
          strict: true,
          skipLibCheck: true,
          jsx: 'react-jsx',
          jsxImportSource: own ? 'react' : 'polyverb',
        },
      }),
      'app.tsx': own ? source('ink', 'react') : source('polyverb/ink', 'polyverb/ink'),
    });
    const quiet = client === 'npm' ? ['--no-audit', '--no-fund'] : [];
    const installed = await run(client, ['install', '--prefer-offline', ...quiet], { cwd });
    expect(installed.code, installed.stdout + installed.stderr).toBe(0);
    const node = (file) => run(process.execPath, [file], { cwd, env: {} });
    expect(await node(compilers['TypeScript 7'])).toMatchObject({ code: 0, stdout: '' });
    expect(await node('app.js')).toEqual({ code: 0, stdout: 'Hello from app\n', stderr: '' });
  },
  300_000,
);
