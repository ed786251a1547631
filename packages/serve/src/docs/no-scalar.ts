// Stands in for `scalar.ts` in a bundle that is built with the condition `polyverb-no-docs`.

/** Empty, since there is no script. */
export const version: string = '';

/** Empty too. */
export const gzipped: string = '';
