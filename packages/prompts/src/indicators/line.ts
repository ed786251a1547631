import type { ProgressEvent, Style } from '@polyverb/contracts';
import { cut, widthOf } from '@polyverb/lib-line';
import { paint, printableLine } from '@polyverb/lib-text';
import type { BarOptions, Look, SpinnerOptions, SpinnerPreset } from './look.ts';

/** An indicator between its start and its end. */
export interface Running {
  event: ProgressEvent;
  readonly look: Look;
  readonly since: number;
  /** The first count that was drawn. The pace is measured from there, not from the start. */
  base?: { readonly at: number; readonly progress: number };
}

/** Where and when a line is drawn. */
export interface Canvas {
  readonly now: number;
  readonly columns: number;
  readonly color: boolean;
}

const PRESETS: Record<SpinnerPreset, Required<Omit<SpinnerOptions, 'show'>>> = {
  dots: { frames: [...'⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏'], interval: 80 },
  line: { frames: [...'-\\|/'], interval: 120 },
  arc: { frames: [...'◜◠◝◞◡◟'], interval: 100 },
  bounce: { frames: [...'⠁⠂⠄⠂'], interval: 120 },
};
const SHORTEST_INTERVAL = 16;
const BAR_STEP = 80;

function spinnerOf({ spinner = true }: Look): Required<SpinnerOptions> {
  const preset = (typeof spinner === 'string' && PRESETS[spinner]) || PRESETS.dots;
  const own: SpinnerOptions = typeof spinner === 'object' ? spinner : {};
  return {
    frames: own.frames?.length ? own.frames : preset.frames,
    interval: Math.max(own.interval || preset.interval, SHORTEST_INTERVAL),
    show: own.show ?? (spinner ? 'auto' : 'never'),
  };
}

/** The milliseconds between two frames of a look. */
export function intervalOf(look: Look): number {
  return spinnerOf(look).interval;
}

/** Which cells of a bar are filled while its total is unknown. */
function sweep(options: BarOptions, width: number, elapsed: number): (cell: number) => boolean {
  const step = Math.floor(elapsed / BAR_STEP);
  const length = Math.ceil(width / 5);
  if (options.animation === 'pulse') return () => step % 12 < 6;
  if (options.animation === 'slide')
    return (cell) => (cell + width - (step % width)) % width < length;
  const span = Math.max(width - length, 1);
  const start = span - Math.abs((step % (2 * span)) - span);
  return (cell) => cell >= start && cell < start + length;
}

function barOf(
  { event, look }: Running,
  share: number | undefined,
  elapsed: number,
  columns: number,
): string {
  const { bar = event.kind === 'bar' || {} } = look;
  const options: BarOptions = typeof bar === 'object' ? bar : { show: bar ? 'always' : 'never' };
  const { show = 'auto', filled = '█', empty = '░' } = options;
  if (show === 'never' || (show === 'auto' && share === undefined)) return '';
  const width = Math.max(Math.floor(Math.min(options.width ?? 20, columns / 2)), 1);
  const isFilled =
    share === undefined
      ? sweep(options, width, elapsed)
      : (cell: number): boolean => cell < Math.floor(share * width);
  return Array.from({ length: width }, (_, cell) => (isFilled(cell) ? filled : empty)).join('');
}

function remainingOf(running: Running, now: number): number | undefined {
  const { progress, total } = running.event;
  if (progress === undefined || !total || !Number.isFinite(total - progress)) return undefined;
  if (!running.base || progress < running.base.progress) running.base = { at: now, progress };
  const done = progress - running.base.progress;
  return done > 0 ? (Math.max(total - progress, 0) * (now - running.base.at)) / done : undefined;
}

/** Such as `0:07` or `1:02:03`. */
function clock(seconds: number): string {
  const two = (part: number): string => String(Math.floor(part) % 60).padStart(2, '0');
  const hours = Math.floor(seconds / 3600);
  const lead = hours > 0 ? `${hours}:${two(seconds / 60)}` : Math.floor(seconds / 60);
  return `${lead}:${two(seconds)}`;
}

function countOf({ progress, total }: ProgressEvent, share: number | undefined): string {
  const short = (count = 0): number => Math.round(count * 100) / 100;
  if (share === undefined) return progress ? String(short(progress)) : '';
  // The small addition keeps 0.29 from being 28%.
  const percent = `${Math.floor(share * 100 + 1e-9)}%`;
  return total === 1 || total === 100 ? percent : `${percent} ${short(progress)}/${short(total)}`;
}

/** One frame of an indicator, no wider than the canvas. The message gives way before the figures. */
export function lineOf(running: Running, { now, columns, color }: Canvas): string {
  const { event, look } = running;
  const { progress, total } = event;
  const elapsed = now - running.since;
  const known = total !== undefined && total > 0 && Number.isFinite(total);
  const share = known ? Math.min(Math.max((progress || 0) / total, 0), 1) : undefined;
  const remaining = remainingOf(running, now);
  const bar = barOf(running, share, elapsed, columns);
  const { frames, interval, show } = spinnerOf(look);
  const spins = show === 'always' || (show === 'auto' && !bar);
  const spinner = (spins && frames[Math.floor(elapsed / interval) % frames.length]) || '';
  const message = printableLine(String(event.message ?? '').slice(0, columns * 8));
  if (look.renderer) {
    const frame = { message, progress, total, spinner, bar, elapsed, remaining, columns };
    return cut(look.renderer(frame), columns, color);
  }

  const figures = [
    countOf(event, share),
    look.time && clock(elapsed / 1000),
    look.eta && remaining !== undefined && `ETA ${clock(Math.ceil(remaining / 1000))}`,
  ];
  const join = (parts: unknown[]): string => parts.filter(Boolean).join(' ');
  const styled = (text: string, style: Style): string => (color ? paint(text, style) : text);
  const lead = styled(spinner, 'cyan');
  const tail = join([styled(bar, 'cyan'), styled(join(figures), 'dim')]);
  const room = Math.max(columns - widthOf(join([lead, '.', tail])) + 1, Math.min(columns, 8));
  return cut(join([lead, cut(message, room, color), tail]), columns, color);
}
