/** Cuts at the end of a line where one is near, and never inside a character. */
export function shorten(text: string, limit: number, note: string): string {
  if (text.length <= limit) return text;
  const ending = `\n\n… ${note}`;
  const kept = text.slice(0, limit - ending.length).replace(/[\uD800-\uDBFF]$/, '');
  const lineEnd = kept.lastIndexOf('\n');
  return (lineEnd > kept.length - 1000 ? kept.slice(0, lineEnd) : kept) + ending;
}
