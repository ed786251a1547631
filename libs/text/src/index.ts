export { inCI } from './ci.ts';
export { paint, usesColor } from './color.ts';
export { printable, printableLine } from './printable.ts';
export { Redactor } from './redactor.ts';
export { redactStream } from './redactor-stream.ts';
export { shownAs } from './shown-as.ts';
export { type Json, stringifyJson, toJson } from './to-json.ts';
