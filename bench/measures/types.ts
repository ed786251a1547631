import { COUNTING, generateProgram, generateSchemas, instantiationsIn } from '../large-program.ts';
import { ratio, type Setting, type Table, whole } from '../report.ts';

/** What the types of a large program cost TypeScript 5.9. */
export function types({ project }: Setting): Table[] {
  const count = (source: string): number => {
    const file = project.write('types.mts', source);
    return instantiationsIn(project.node('node_modules/typescript/bin/tsc', ...COUNTING, file));
  };
  return [
    [
      ['commands', 'instantiations', 'of their zod schemas alone', 'ratio'],
      ...[200, 1000].map((commands) => {
        const program = count(generateProgram(commands));
        const alone = count(generateSchemas(commands));
        return [whole(commands), whole(program), whole(alone), ratio(program, alone)];
      }),
    ],
  ];
}
