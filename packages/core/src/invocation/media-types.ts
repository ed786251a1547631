const OFFICE = 'application/vnd.openxmlformats-officedocument';

/** The common formats. A field that takes another can name its extension in `types`. */
const EXTENSIONS: Readonly<Record<string, string>> = {
  'application/gzip': 'gz tgz',
  'application/json': 'json',
  'application/jsonl': 'jsonl ndjson',
  'application/msword': 'doc',
  'application/pdf': 'pdf',
  'application/toml': 'toml',
  'application/vnd.ms-excel': 'xls',
  [`${OFFICE}.presentationml.presentation`]: 'pptx',
  [`${OFFICE}.spreadsheetml.sheet`]: 'xlsx',
  [`${OFFICE}.wordprocessingml.document`]: 'docx',
  'application/wasm': 'wasm',
  'application/x-tar': 'tar',
  'application/xml': 'xml',
  'application/yaml': 'yaml yml',
  'application/zip': 'zip',
  'audio/flac': 'flac',
  'audio/mp4': 'm4a',
  'audio/mpeg': 'mp3',
  'audio/ogg': 'ogg opus',
  'audio/wav': 'wav',
  'image/avif': 'avif',
  'image/bmp': 'bmp',
  'image/gif': 'gif',
  'image/heic': 'heic',
  'image/jpeg': 'jpg jpeg',
  'image/png': 'png',
  'image/svg+xml': 'svg',
  'image/tiff': 'tif tiff',
  'image/webp': 'webp',
  'text/calendar': 'ics',
  'text/css': 'css',
  'text/csv': 'csv',
  'text/html': 'html htm',
  'text/javascript': 'js mjs cjs',
  'text/markdown': 'md',
  'text/plain': 'txt log',
  'text/tab-separated-values': 'tsv',
  'video/mp4': 'mp4',
  'video/quicktime': 'mov',
  'video/webm': 'webm',
};

/** The media type that a file's name suggests. */
export function typeOfName(name: string): string | undefined {
  const extension = /\.(\w+)$/.exec(name)?.[1]?.toLowerCase() ?? '';
  return Object.keys(EXTENSIONS).find((type) => EXTENSIONS[type]?.split(' ').includes(extension));
}

/** How the files start that people pipe in most, after text. */
const SIGNATURES: Readonly<Record<string, RegExp>> = {
  '.gif': /^GIF8[79]a/,
  '.jpg': /^\xff\xd8\xff/,
  '.pdf': /^%PDF-/,
  '.png': /^\x89PNG/,
  '.webp': /^RIFF.{4}WEBP/s,
};

/**
 * The extension that a file without a name would have: that of its signature, or else the one in a
 * field's `types`, or else that of plain text where the field takes it.
 */
export async function likelyExtension(file: Blob, types: readonly string[]): Promise<string> {
  const start = String.fromCharCode(...new Uint8Array(await file.slice(0, 512).arrayBuffer()));
  const signed = Object.keys(SIGNATURES).find((one) => SIGNATURES[one]?.test(start));
  if (signed) return signed;
  const meant = new Set(types.map((one) => (one[0] === '.' && typeOfName(one)) || one));
  const listed = types.find((one) => one[0] === '.');
  if (listed && meant.size === 1) return listed;
  const takesText = types.some((one) => ['text/*', 'text/plain', '.txt'].includes(one));
  return takesText && !start.includes('\0') ? '.txt' : '';
}
