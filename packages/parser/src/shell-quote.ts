/** A word as a shell must be given it to leave it unchanged. */
export function shellQuote(word: string): string {
  // zsh expands a leading `=`, and fish a leading `%`.
  if (/^[\w@+:,./-][\w@%+=:,./-]*$/.test(word)) return word;
  return `'${word.replaceAll("'", "'\\''")}'`;
}
