import { describe, expect, test } from 'vitest';
import { keys } from '../support/terminal.ts';
import { hasTmux, openTmux } from '../support/tmux.ts';
import { app, HOLDERS, useAll } from './holders.ts';

const { enter } = keys;
const files = {
  app: `exec node '${app}' "$@"`,
  'package.json': JSON.stringify({ scripts: { app: 'sh app' } }),
  '.npmrc': 'update-notifier=false\nloglevel=silent\n',
};

async function run(line, size = {}) {
  const tmux = await openTmux({ files, ...size });
  tmux.type(line, enter);
  return tmux;
}

async function expectAll(tmux, lines) {
  await tmux.waitFor(/\n\$$/);
  expect(tmux.scrollback()).toBe([...lines, '$'].join('\n'));
}

describe.skipIf(!hasTmux)('in tmux', () => {
  test('each holder follows each other, and none leaves a frame behind', async () => {
    // Every ordered pair of the four stands side by side once.
    const order = [...'00102031121322330'].map((at) => Object.keys(HOLDERS)[at]);
    const line = `sh app steps ${order.join(' ')}`;
    using tmux = await run(line, { columns: 200, rows: 12 });
    await expectAll(tmux, [`$ ${line}`, ...(await useAll(tmux, order))]);
  });

  test('a spinner on the top row stays out of the scrollback, and Enter does not move it', async () => {
    using tmux = await run(`printf '\\e[H\\e[2J\\e[3J'; sh app indicator`);
    await tmux.waitFor(/^. Working$/);
    tmux.type(enter, enter);
    const seen = new Set();
    await expect.poll(() => seen.add(tmux.screen()).size, { timeout: 30_000 }).toBeGreaterThan(3);
    expect(tmux.scrollback()).toMatch(/^. Working$/);
    tmux.type(keys.ctrlC);
    await tmux.waitFor(/\$$/);
    expect(tmux.scrollback()).not.toContain('Working');
  });

  test('a view taller than the window is left once, whole', async () => {
    using tmux = await run('sh app view --height 40');
    await tmux.waitFor('view has nothing');
    for (const key of 'abc') {
      tmux.type(key);
      await tmux.waitFor(`view has ${key}`);
    }
    tmux.type('q');
    const rows = Array.from({ length: 39 }, (_, row) => `row ${row} c`);
    await expectAll(tmux, ['$ sh app view --height 40', ...rows, 'view has c']);
  });

  test.each(['prompt', 'view', 'session'])(
    'Ctrl+Z and fg work at a %s under npm run',
    async (name) => {
      using tmux = await run(`npm run app ${name}`);
      await tmux.waitFor(HOLDERS[name].shows);
      tmux.type(keys.ctrlZ);
      await tmux.waitFor(/Stopped.*\n\$$/);
      tmux.type('fg', enter);
      const left = await useAll(tmux, [name]);
      await tmux.waitFor(/\n\$$/);
      const lines = tmux
        .scrollback()
        .split('\n')
        .filter((line) => line && !line.includes('npm run'));
      expect(lines).toEqual(['$ fg', ...left, '$']);
    },
  );

  test.each([true, false])('a long paste arrives whole (marked: %s)', async (marked) => {
    const text = `${'0123456789\tabcdefghij\n'.repeat(400)}END\n`;
    using tmux = await run('sh app prompt | wc -c');
    await tmux.waitFor('Name?');
    tmux.paste(text, { marked });
    await tmux.waitFor('END');
    tmux.type(enter);
    await tmux.waitFor(new RegExp(`\\b${JSON.stringify(text).length + 1}\\n\\$$`));
    expect(tmux.scrollback()).not.toContain('◆');
  });

  test('a resize leaves no old frame of a question', async () => {
    using tmux = await run('seq 30; sh app prompt');
    const answer = 'abcdefghi,'.repeat(6);
    await tmux.waitFor('Name?');
    tmux.type(answer);
    await tmux.waitFor(answer);
    for (const width of [30, 70, 25, 80]) {
      tmux.resize(width);
      const rows = answer.match(new RegExp(`.{1,${width - 3}}`, 'g')).map((row) => `│  ${row}`);
      await tmux.waitFor(['30', '│', '◆  Name?', ...rows, '└'].join('\n'));
    }
    tmux.type(keys.ctrlC);
    const numbers = Array.from({ length: 30 }, (_, at) => at + 1);
    await expectAll(tmux, ['$ seq 30; sh app prompt', ...numbers, '│', '■  Name?']);
  });
});
