import { chmodSync, mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { pages } from './support/markdown.ts';
import { PageShell } from './support/page-shell.ts';
import { exchangesOf, matches } from './support/transcript.ts';
import { root, scratch } from './support/workspace.ts';

// The tutorial needs a project of its own, and tests/tutorial follows it there.
const withTranscripts = pages.filter(
  ({ name, blocks }) =>
    name !== join('docs', 'tutorial.md') && blocks.some(({ language }) => language === 'console'),
);

test.each(withTranscripts)(
  'the transcripts of $name are true',
  async ({ blocks }) => {
    const commands = {
      tasks: join(root, 'examples/tasks/dist/main.js'),
      polyverb: join(root, 'packages/polyverb/bin.js'),
      app: 'app.ts',
    };
    // The `.git` keeps the search for config files from leaving the folder.
    const folder = scratch(
      {
        'work/package.json': '{ "type": "module" }',
        'work/.git/HEAD': '',
        'home/.keep': '',
        'bin/.keep': '',
      },
      { inCheckout: true },
    );
    const [cwd, HOME, bin] = ['work', 'home', 'bin'].map((name) => join(folder.path, name));
    for (const [name, script] of Object.entries(commands)) {
      writeFileSync(
        join(bin, name),
        `#!/bin/sh\nexec node '${script === 'app.ts' ? join(cwd, script) : script}' "$@"\n`,
      );
      chmodSync(join(bin, name), 0o755);
    }
    const env = { HOME, PATH: [bin, dirname(process.execPath), process.env.PATH].join(delimiter) };
    const shell = new PageShell({ cwd, env });
    try {
      for (const { language, title, code } of blocks) {
        if (title) {
          mkdirSync(dirname(join(cwd, title)), { recursive: true });
          writeFileSync(join(cwd, title), code);
        }
        for (const { command, output } of language === 'console' ? exchangesOf(code) : []) {
          const actual = await shell.run(command);
          expect.soft(matches(output, actual) ? output : actual, `$ ${command}`).toBe(output);
        }
      }
    } finally {
      await shell.close();
      folder.remove();
    }
  },
  240_000,
);
