export { inCI } from './ci.ts';
export { paint, usesColor } from './color.ts';
export { printable, printableLine } from './printable.ts';
export { shownAs } from './shown-as.ts';
