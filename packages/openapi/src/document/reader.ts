import { decodeText, fileError, readText, tooLarge } from '@polyverb/lib-files';
import { limitedBytes } from '../limited-bytes.ts';
import { definedHeaders, type OpenApiOptions } from '../options.ts';
import { MAX_REDIRECTS, reasonOf, redirectOf, shownUrl, webUrl } from '../urls.ts';
import { readLazily } from './lazy-json.ts';
import { parseDocument } from './parse.ts';

/** A file's data, and where it was found. */
export interface Loaded {
  readonly data: unknown;
  readonly url: URL;
}

const MAX_BYTES = 100 * 2 ** 20;

// These are asked for late, so that a document that is an object needs no Node.
const paths = () => process.getBuiltinModule('node:path');
const urls = () => process.getBuiltinModule('node:url');

/** Where a source is: a URL, or the path of a file. */
export function locationOf(source: string | URL): URL {
  if (source instanceof URL || /^(https?|file):\/\//i.test(source)) return new URL(source);
  return urls().pathToFileURL(source);
}

/** A location as errors name it. */
export function nameOf(url: URL): string {
  return url.protocol === 'file:' ? urls().fileURLToPath(url) : shownUrl(url);
}

/** Whether a file is in a folder, wherever the links on the way lead. */
function isInside(file: string, folder: string): boolean {
  const { realpathSync, existsSync } = process.getBuiltinModule('node:fs');
  const [from = '', to = ''] =
    existsSync(file) && existsSync(folder)
      ? [folder, file].map((path) => realpathSync(path))
      : [folder, file];
  const way = paths().relative(from, to);
  return way.split(paths().sep)[0] !== '..' && !paths().isAbsolute(way);
}

/** Reads a document, and the files that it may refer to. */
export class Reader {
  readonly #options: OpenApiOptions;
  readonly #onText: ((text: string) => void) | undefined;

  /** `onText` is given the text of each file that is read. */
  constructor(options: OpenApiOptions, onText?: (text: string) => void) {
    this.#options = options;
    this.#onText = onText;
  }

  /** `guard` throws for a place that must not be read, and sees each redirect too. */
  async read(url: URL, file: string, guard?: (url: URL) => void): Promise<Loaded> {
    const { maxBytes = MAX_BYTES } = this.#options;
    guard?.(url);
    if (url.protocol === 'file:') {
      const data = this.#onText ? undefined : readLazily(nameOf(url), file, maxBytes);
      if (data) return { data, url };
      const text = await readText(nameOf(url), { file, maxBytes });
      return { data: await this.#parse(text, file), url };
    }
    const [response, found] = await this.#download(url, file, guard);
    const bytes = await limitedBytes(response, maxBytes).catch((cause) => {
      throw fileError(file, undefined, `its download broke off: ${reasonOf(cause)}`, { cause });
    });
    if (!bytes) throw tooLarge({ file, maxBytes });
    return { data: await this.#parse(decodeText(bytes, file), file), url: found };
  }

  /** Reads what a reference leads to. `home` is where the document is, unless that is an object. */
  follow(url: URL, home: URL | undefined): Promise<Loaded> {
    return this.read(url, nameOf(url), (place) => {
      if (this.#allows(place, home)) return;
      const wider = place.protocol === 'file:' ? paths().dirname(nameOf(place)) : place.origin;
      throw new Error(
        `${nameOf(place)} is not beside the document; to follow references there, allow ${wider} with allowRefs`,
      );
    });
  }

  #parse(text: string, file: string): Promise<unknown> {
    this.#onText?.(text);
    return parseDocument(text, file);
  }

  #allows(url: URL, home: URL | undefined): boolean {
    const { allowRefs = [] } = this.#options;
    if (webUrl(url)) {
      return [home ?? '', ...allowRefs].some((one) => webUrl(one)?.origin === url.origin);
    }
    if (url.protocol !== 'file:') return false;
    const own = home?.protocol === 'file:' ? [paths().dirname(nameOf(home))] : [];
    const folders = [...own, ...allowRefs.filter((one) => !webUrl(one))];
    return folders.some((folder) => isInside(nameOf(url), folder));
  }

  async #download(start: URL, file: string, guard?: (url: URL) => void): Promise<[Response, URL]> {
    const { fetch = globalThis.fetch, baseUrl = '' } = this.#options;
    const given = definedHeaders(this.#options);
    for (let url = start, hops = 0; ; hops++) {
      const own = url.origin === webUrl(baseUrl)?.origin;
      let response: Response;
      try {
        response = await fetch(url.href, { redirect: 'manual', headers: own ? given : [] });
      } catch (cause) {
        throw fileError(file, undefined, `it cannot be fetched: ${reasonOf(cause)}`, {
          suggestions: ['Check the URL and your connection.'],
          cause,
        });
      }
      if (response.ok) return [response, url];
      await response.body?.cancel();
      const next = hops < MAX_REDIRECTS && redirectOf(response, url);
      if (!next) {
        const cure = [401, 403].includes(response.status)
          ? 'Save it to a file, or give headers and a baseUrl of the same origin.'
          : 'Check the URL.';
        throw fileError(file, undefined, `the server answered with status ${response.status}`, {
          suggestions: [cure],
        });
      }
      guard?.(next);
      url = next;
    }
  }
}
