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
