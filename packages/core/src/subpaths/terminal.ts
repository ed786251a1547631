export { inCI, paint, printable, printableLine, shownAs, usesColor } from '@polyverb/lib-text';
