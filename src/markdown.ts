import { escapeInline, escapeStart, oneLine } from './text.js';

const CODE_SPAN = /(?<!`)(?<ticks>`+)(?!`).*?(?<!`)\k<ticks>(?!`)/.source;
const CODE_OR_ADDRESS = new RegExp(`${CODE_SPAN}|\\bhttps?://\\w[^\\s<>\`"\\\\]*`, 'gi');
const ESCAPE_OR_CODE = new RegExp(
  `\\\\(?<escaped>.)|&(?<entity>amp|lt|gt|#8203);|<(?<address>https?://[^\\s<>]+)>|${CODE_SPAN.replace('(?<!`)', '')}`,
  'gi',
);
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', '#8203': '' };

/** An address without the punctuation of the sentence around it. */
function trimAddress(address: string): string {
  let unopened = address.split(/[)\]]/).length - address.split(/[([]/).length;
  let end = address.length;
  for (; ; end--) {
    const last = address.charAt(end - 1);
    if (')]'.includes(last) && unopened > 0) unopened--;
    else if (!".,:;!?'*".includes(last)) return address.slice(0, end);
  }
}

/** A title as Markdown. Code spans and addresses work; all else shows as it is. Not for table cells. */
export function markdownTitle(title: string): string {
  const text = oneLine(title);
  let markdown = '';
  let done = 0;
  for (const { 0: found, index } of text.matchAll(CODE_OR_ADDRESS)) {
    const isCode = found.startsWith('`');
    // GitHub would take the opening backtick for part of an address, and show the code as HTML.
    if (isCode && /www\.|:\/\//i.test(text.slice(text.lastIndexOf(' ', index) + 1, index)))
      continue;
    const kept = isCode ? found : trimAddress(found);
    markdown += escapeInline(text.slice(done, index)) + (isCode ? kept : `<${kept}>`);
    done = index + kept.length;
  }
  return escapeStart(markdown + escapeInline(text.slice(done)));
}

/** Undoes `markdownTitle`. */
export function plainTitle(markdown: string): string {
  return markdown.replace(
    ESCAPE_OR_CODE,
    (code, escaped?: string, entity?: string, address?: string) =>
      escaped ?? address ?? ENTITIES[entity ?? ''] ?? code,
  );
}
