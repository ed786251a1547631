import { type } from 'arktype';
import {
  DirectoryLint,
  type DirlintConfig,
  type Finding,
  type GenerateSchema,
  type LintBackend,
  type LintItem,
  type ValidateSchema,
} from 'polyverb/dirlint';
import { expectTypeOf } from 'vitest';
import * as z from 'zod';

const schema = {
  'package.json': { type: 'file', validate: z.object({ name: z.string() }) },
  'app.yaml': { type: 'file', validate: type({ port: 'number' }), required: false },
  '*.md': {
    type: 'file',
    async validate(text, { path }) {
      expectTypeOf([text, path]).toEqualTypeOf<string[]>();
    },
  },
  src: { type: 'directory', strict: true, children: { '**/*.log': { forbidden: true } } },
} satisfies ValidateSchema;

const lint = new DirectoryLint();
const { cwd, paths } = await lint.validate('.', schema, { ignore: ['dist'], gitignore: true });
expectTypeOf(cwd).toEqualTypeOf<string>();
expectTypeOf(paths.src?.children?.a?.type).toEqualTypeOf<'file' | 'directory' | undefined>();
expectTypeOf((await lint.check('.', schema)).findings).toEqualTypeOf<readonly Finding[]>();

const tree: GenerateSchema = { logo: { type: 'file', content: new Uint8Array() } };
await lint.generate('out', tree, { overwrite: true, recursive: true, dryRun: true });
({ schema, strict: true }) satisfies DirlintConfig;

const items: LintItem[] = [{ name: 'a', type: 'file' }];
const backend: LintBackend = {
  getAllItems: async () => items,
  readFile: () => '',
  writeFile: async () => {},
  makeDirectory: () => {},
  exists: () => true,
};
new DirectoryLint(backend);

// @ts-expect-error: a file has no children
({ a: { type: 'file', children: {} } }) satisfies ValidateSchema;
// @ts-expect-error: a folder has no content
({ a: { type: 'directory', content: '' } }) satisfies GenerateSchema;
// @ts-expect-error: only a forbidden name may lack a type
({ a: { required: true } }) satisfies ValidateSchema;
// @ts-expect-error: a backend must be able to write
new DirectoryLint({ getAllItems: () => items });
