import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { withSkill } from '@polyverb/ai';
import { runCommand } from '@polyverb/testkit';
import { marked } from 'marked';
import { createProgram, field } from 'polyverb';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { scratch } from '../../../tests/support/workspace.ts';

const program = createProgram('My_Tool')
  .configure({ description: `Does: "things"\n---\n${'very '.repeat(300)}` })
  .extend(withSkill())
  .command('db', (db) =>
    db.command('up', (c) =>
      c
        .configure({ description: 'Migrate\n```\n# not a heading', mutation: true })
        .arguments({ steps: field.integer().describe('How many') })
        .action(() => {}),
    ),
  )
  .command('internal', (c) => c.configure({ hidden: true }).action(() => {}));

test('the skill has valid front matter, and a section for each visible command', async () => {
  const { stdout } = await runCommand(program, 'skill');
  const [, front, body] = /^---\n(.*\n.*)\n---\n([\s\S]*)$/.exec(stdout);
  const { name, description } = parse(front);
  expect([name, description.length]).toEqual(['my-tool', 1024]);
  expect(description).toMatch(/^Does: "things" --- very/);
  const headings = marked.lexer(body).filter(({ type }) => type === 'heading');
  expect(headings.map(({ text }) => text)).toEqual(['My_Tool', 'My_Tool db up']);
  expect(body).toMatch(/It changes something[\s\S]*--steps.*How many/);
});

test('--out writes it, and says where agents will look', async () => {
  const folder = scratch({ file: '' });
  const writing = (name) => runCommand(program, ['skill', '--out', join(folder.path, name)]);
  expect(await writing('skills/my-tool')).toMatchObject({ exitCode: 0, stderr: '' });
  expect(readFileSync(join(folder.path, 'skills/my-tool/SKILL.md'), 'utf8')).toBe(
    (await runCommand(program, 'skill')).stdout,
  );
  expect((await writing('other')).stderr).toContain('a folder called "my-tool"');
  expect((await writing('file/inside')).error.code).toBe('write_failed');
  folder.remove();
});
