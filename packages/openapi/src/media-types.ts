import { essenceOf } from '@polyverb/lib-field';

/** Whether a media type is JSON, as `application/problem+json` is. */
export const isJson = (type: string): boolean => /[/+]json$/.test(essenceOf(type));

/** Whether a media type is one that people read. */
export const isText = (type: string): boolean =>
  /^text\/|^application\/(.*\+)?(xml|yaml)$/.test(essenceOf(type));

/** Whether a document's text can stand in a header as a media type. */
export const isMediaType = (type: string): boolean => /^[\w*.+-]+\/[\w*.+-]+[ -~]*$/.test(type);
