/**
 * The lines of a nested `.gitignore` as the top one would have them, so that a later `!` can win.
 * `folder` is the way from the top: empty, or with a slash at its end.
 */
export function gitignoreLines(text: string, folder: string): string[] {
  const base = folder.replace(/[\\*?[\]]/g, '\\$&');
  return text.split('\n').map((line) => rebased(line, base));
}

function rebased(line: string, base: string): string {
  const [, not, pattern = ''] = /^(!?)(.*)$/s.exec(line) ?? [];
  if (!base || line.startsWith('#') || /^[/\s]*$/.test(pattern)) return line;
  const anchored = pattern.trimEnd().slice(0, -1).includes('/');
  return `${not}/${base}${anchored ? pattern.replace(/^\//, '') : `**/${pattern}`}`;
}
