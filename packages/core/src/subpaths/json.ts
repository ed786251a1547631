export { type Json, stringifyJson, toJson } from '@polyverb/lib-text';
