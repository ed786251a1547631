/** The choices of `--schema`. */
export type Library = 'zod' | 'valibot' | 'arktype' | 'none';

/** How a template's program is written with one schema library. */
export interface Dialect {
  readonly dependencies: Readonly<Record<string, string>>;
  /** Those of the library, and `createProgram`. */
  readonly imports: string;
  /** The lines of a schema for `{ name: string, loud: boolean }`. */
  readonly schema: readonly string[];
}

/** The same program in each library. */
export const DIALECTS: Readonly<Record<Library, Dialect>> = {
  zod: {
    dependencies: { zod: '^4.6.7' },
    imports: `import { createProgram } from 'polyverb';\nimport * as z from 'zod';`,
    schema: [
      'z.object({',
      `  name: z.string().describe('Whom to greet'),`,
      `  loud: z.boolean().default(false).describe('Use capitals'),`,
      '})',
    ],
  },
  valibot: {
    dependencies: { valibot: '^1.6.0' },
    imports: `import { createProgram } from 'polyverb';\nimport * as v from 'valibot';`,
    schema: [
      'v.object({',
      `  name: v.pipe(v.string(), v.description('Whom to greet')),`,
      `  loud: v.optional(v.pipe(v.boolean(), v.description('Use capitals')), false),`,
      '})',
    ],
  },
  arktype: {
    dependencies: { arktype: '^3.0.7' },
    imports: `import { type } from 'arktype';\nimport { createProgram } from 'polyverb';`,
    schema: [
      'type({',
      `  name: type('string').describe('Whom to greet'),`,
      `  loud: type('boolean').describe('Use capitals').default(false),`,
      '})',
    ],
  },
  none: {
    dependencies: {},
    imports: `import { createProgram, field } from 'polyverb';`,
    schema: [
      '{',
      `  name: field.string().describe('Whom to greet'),`,
      `  loud: field.boolean().default(false).describe('Use capitals'),`,
      '}',
    ],
  },
};

/** The `.arguments(…)` of the command `greet`, as it stands in a template. */
export function greetArguments(library: Library): string {
  return `.arguments(
        ${DIALECTS[library].schema.join('\n        ')},
        { positional: ['name'] },
      )`;
}
