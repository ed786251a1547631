export { Directory, type Entry, type Found } from './directory.ts';
export { type Discovery, usesSearch } from './mode.ts';
export { type SearchToolName, searchTools } from './search-tools.ts';
