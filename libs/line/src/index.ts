export { type Key, MOVES, SYNONYMS } from './bindings.ts';
export {
  atEnd,
  type Buffer,
  graphemes,
  left,
  lineAbove,
  lineBelow,
  replace,
  sharedStart,
} from './buffer.ts';
export { cut, widthOf } from './cut.ts';
export { KeyQueue } from './key-queue.ts';
export { TextEditor } from './text-editor.ts';
export { type Span, shown, type Wrapped, wrap } from './wrap.ts';
