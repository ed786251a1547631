import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { pages } from './support/markdown.ts';
import { compilers, root, run, scratch } from './support/workspace.ts';

test('every TypeScript snippet compiles against the built packages', async () => {
  const files = {
    'package.json': '{ "type": "module" }',
    'tsconfig.json': JSON.stringify({
      extends: join(root, 'tsconfig.base.json'),
      compilerOptions: {
        customConditions: [],
        erasableSyntaxOnly: false,
        moduleDetection: 'force',
      },
    }),
  };
  for (const { name, blocks } of pages) {
    for (const { language, title, line, code } of blocks) {
      if (language !== 'ts' && language !== 'tsx') continue;
      // Under its title too, so that a later snippet can import it.
      if (title) files[`${name}/${title}`] = code;
      files[`${name}/${dirname(title ?? '.')}/line-${line}.${language}`] = code;
    }
  }
  const folder = scratch(files, { inCheckout: true });
  const { code, stdout } = await run(process.execPath, [compilers['TypeScript 7']], {
    cwd: folder.path,
  });
  folder.remove();
  expect(Object.keys(files).length).toBeGreaterThan(10);
  expect(stdout).toBe('');
  expect(code).toBe(0);
}, 240_000);
