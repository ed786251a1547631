// Draws docs/repl.svg from a session with the built example, in a pseudo-terminal.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import xterm from '@xterm/headless';
import { keys, openTerminal } from '../tests/support/terminal.ts';
import { root, run, scratch } from '../tests/support/workspace.ts';

const SIZE = { columns: 84, rows: 40 };
const CELL = { width: 8.4, height: 18 };
const MARGIN = 18;
const BACKGROUND = '#171b22';
const FOREGROUND = '#dde3ea';
const PALETTE = ['#4a525e', '#ff7b72', '#6fd07f', '#e3b341', '#79b0ff', '#d2a8ff', '#56d4dd'];

/** Types a session, and gives all that the program wrote. */
async function record(): Promise<string> {
  using home = scratch();
  const main = join(root, 'examples/tasks/dist/main.js');
  const place = { cwd: home.path, env: { HOME: home.path } };
  const input = [
    'add "Fix the login" -p high -t work',
    'add "Book the train" -t trip',
    'add "Water the ferns" -p low',
    'add "Buy milk"',
  ].join('\n');
  await run(process.execPath, [main, 'repl'], { ...place, input });

  using terminal = openTerminal(process.execPath, [main, 'repl'], { ...SIZE, ...place });
  const steps: [string, RegExp][] = [
    ['', /tasks>$/],
    [`list${keys.enter}`, /Buy milk.*\ntasks>$/],
    [`board${keys.enter}`, /q leaves$/],
    [keys.down, /› 2/],
    [keys.down, /› 4/],
    [keys.space, /done \(1\)/],
    ['q', /tasks>$/],
    [`ta${keys.tab}${keys.tab}${keys.tab}`, /› add[\s\S]*<tags/],
  ];
  for (const [typed, shown] of steps) {
    terminal.type(typed);
    await terminal.waitFor(shown);
  }
  return terminal.raw();
}

const at = (cells: number, size: number): number => +(MARGIN + cells * size).toFixed(1);

function styleOf(cell: xterm.IBufferCell): string {
  const color = cell.isFgPalette() && PALETTE[cell.getFgColor() % 8];
  return [
    color ? ` fill="${color}"` : '',
    cell.isBold() ? ' font-weight="bold"' : '',
    cell.isDim() ? ' opacity=".55"' : '',
  ].join('');
}

/** Every character gets its own place, so that the grid holds whatever font the reader has. */
function drawRow(line: xterm.IBufferLine, row: number): string[] {
  const byStyle = new Map<string, { text: string; places: number[] }>();
  for (let column = 0; column < line.length; column++) {
    const cell = line.getCell(column);
    if (!cell?.getChars().trim()) continue;
    const group = byStyle.get(styleOf(cell)) ?? { text: '', places: [] };
    group.text += cell.getChars().replace(/[<>&]/, (sign) => `&#${sign.charCodeAt(0)};`);
    group.places.push(at(column, CELL.width));
    byStyle.set(styleOf(cell), group);
  }
  const y = at(row + 0.75, CELL.height);
  return Array.from(
    byStyle,
    ([style, { text, places }]) => `<text x="${places.join(' ')}" y="${y}"${style}>${text}</text>`,
  );
}

const display = new xterm.Terminal({ cols: SIZE.columns, rows: SIZE.rows, allowProposedApi: true });
const written = await record();
await new Promise<void>((resolve) => display.write(written, resolve));

const screen = display.buffer.active;
const rows = Array.from({ length: SIZE.rows }, (_, row) => {
  const line = screen.getLine(row);
  return line ? drawRow(line, row) : [];
});
const width = at(SIZE.columns, CELL.width) + MARGIN;
const height = at(rows.findLastIndex((texts) => texts.length > 0) + 1, CELL.height) + MARGIN;
const cursor = `x="${at(screen.cursorX, CELL.width)}" y="${at(screen.cursorY, CELL.height)}"`;

writeFileSync(
  join(root, 'docs/repl.svg'),
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">
<title>The REPL of the tasks example</title>
<rect width="100%" height="100%" rx="8" fill="${BACKGROUND}"/>
<g fill="${FOREGROUND}" font-size="14" font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace">
${rows.flat().join('\n')}
<rect ${cursor} width="2" height="${CELL.height}"/>
</g>
</svg>
`,
);
