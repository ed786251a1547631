import { emitKeypressEvents, type Key as Keypress } from 'node:readline';
import { PassThrough } from 'node:stream';
import type { TerminalKey } from '@polyverb/contracts';

/** The milliseconds after which a lone escape is the key, and not the start of a sequence. */
const ESCAPE_DELAY = 50;

/** Pasted text without what a terminal would act on. */
function inert(text: string): string {
  return text.replace(/\r\n?/g, '\n').replace(/[^\P{Cc}\n\t]/gu, '');
}

function keyOf({ name, sequence = '', ctrl, meta, shift }: Keypress): TerminalKey {
  if (!/\p{Cc}/u.test(sequence)) return { name: 'text', text: sequence, sequence };
  const modifier = ctrl ? 'ctrl+' : meta && name !== 'escape' ? 'alt+' : shift ? 'shift+' : '';
  return { name: modifier + (name === 'return' ? 'enter' : name), sequence };
}

/** Gives a function that takes what a terminal sends. `take` gets the keys of each chunk together. */
export function keyDecoder(
  take: (keys: readonly TerminalKey[]) => void,
): (chunk: string | Uint8Array) => void {
  const source = new PassThrough();
  const keys: TerminalKey[] = [];
  let paste: { text: string; sequence: string } | undefined;
  const add = (key: TerminalKey): void => {
    if (keys.push(key) === 1) queueMicrotask(() => take(keys.splice(0)));
  };

  emitKeypressEvents(source, { escapeCodeTimeout: ESCAPE_DELAY } as never);
  source.on('keypress', (_, key: Keypress) => {
    const { name, sequence = '' } = key;
    if (name === 'paste-start') paste = { text: '', sequence: '' };
    if (!paste) return add(keyOf(key));
    paste.sequence += sequence;
    if (!sequence.startsWith('\x1b')) paste.text += sequence;
    if (name !== 'paste-end') return;
    add({ name: 'paste', text: inert(paste.text), sequence: paste.sequence });
    paste = undefined;
  });
  return (chunk) => {
    // A paste whose end was lost would swallow every key.
    if (String(chunk) === '\x03') paste = undefined;
    source.emit('data', chunk);
  };
}
