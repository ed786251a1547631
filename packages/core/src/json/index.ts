export { type Json, stringifyJson, toJson } from './to-json.ts';
