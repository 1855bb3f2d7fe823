const FOOTER = /^BREAKING[ -]CHANGE:(?<text>.*)/;
const OTHER_SPELLING = /^[*_]*breaking[ -]changes?[*_]*:[*_]*(?<text>.*)/i;
/** How people fill in a template's "Breaking changes:" when there are none. */
const DENIALS = [
  /^(none|nothing|nope|n\/?a|false)\b(?! of\b| but\b| except\b)/i,
  /^no(\W*$|\s*[,.;:!(–—-]| (breaking|bc|known|changes?)\b)/i,
  /^not (applicable|expected|really|any|yet|that)\b/i,
  /^(there (are|is|should be)|should be|probably|hopefully) (none|no|not)\b/i,
];

/** What ends the text of a breaking change: a trailer, the next commit of a squash, or a rule. */
const END_OF_TEXT =
  /^([\w-]+-(by|id|to|part|on)|refs?|closes|fixes|resolves|see-also|cc): |^(closes|fixes|resolves|refs?) #\d|^\* \w+(\(.*\))?!?: |^\(cherry picked |^-{3,}\s*$/i;
const FENCE = /^ {0,3}(```|~~~)[^`]*$/;
const MOST_LINES = 40;

function linesOf(message: string): string[] {
  return message.replace(/<!--[^]*?(-->|$)/g, '').split(/\r?\n/);
}

/** The lines of a message, with what it quotes blanked: a bot's excerpts, code, and a template's hints. */
export function ownLines(message: string): string[] {
  let depth = 0;
  let fence: string | undefined;
  return linesOf(message).map((line) => {
    const marker = FENCE.exec(line)?.[1];
    const wasQuoted = depth > 0 || fence !== undefined;
    if (depth === 0 && marker && (fence ?? marker) === marker) fence = fence ? undefined : marker;
    // Only an HTML tag at the start of a line opens a quote. One inside a sentence is just mentioned.
    if (fence === undefined && (depth > 0 || /^\s*</.test(line))) {
      const count = (tag: RegExp): number => line.match(tag)?.length ?? 0;
      depth = Math.max(
        0,
        depth + count(/<(details|blockquote|pre)\b/gi) - count(/<\/(details|blockquote|pre)>/gi),
      );
    }
    return wasQuoted || depth > 0 ? '' : line;
  });
}

function isDenial(text: string): boolean {
  const words = text.replace(/^[^\p{L}\p{N}]+/u, '');
  return words === '' || DENIALS.some((denial) => denial.test(words));
}

/** The text after the colon, if the line at `index` declares a breaking change. */
function declaredAt(lines: readonly string[], index: number): string | undefined {
  const line = lines[index] ?? '';
  const footer = FOOTER.exec(line)?.groups?.text;
  if (footer !== undefined) {
    const firstWords = footer.trim() || (lines.slice(index + 1).find((each) => each.trim()) ?? '');
    return isDenial(firstWords) ? undefined : footer;
  }
  const text = OTHER_SPELLING.exec(line)?.groups?.text ?? '';
  const opensParagraph = !lines[index - 1]?.trim();
  return opensParagraph && !isDenial(text) ? text : undefined;
}

/** The lines that go on with a declaration. Those of a code block become code spans. */
function continuation(lines: readonly string[]): string[] {
  const kept: string[] = [];
  let isCode = false;
  for (const line of lines) {
    const isEnd =
      END_OF_TEXT.test(line) || OTHER_SPELLING.test(line) || /^\s*<details\b/i.test(line);
    if (isEnd && !isCode) break;
    const text = line.trim();
    if (FENCE.test(line)) isCode = !isCode;
    else if (isCode && text !== '' && !text.includes('`')) kept.push(`\`${text}\``);
    // A line of equals signs would turn the one above into a heading.
    else if (!/^=*$/.test(text)) kept.push(text);
  }
  return kept.length > MOST_LINES ? [...kept.slice(0, MOST_LINES), '…'] : kept;
}

/** What a message says under `BREAKING CHANGE:`, line by line. Empty if it declares none. */
export function breakingNotesOf(message: string): string[] {
  if (!/breaking/i.test(message)) return [];
  const [own, all] = [ownLines(message), linesOf(message)];
  return own.flatMap((_, index) => {
    const text = declaredAt(own, index)?.trim();
    if (text === undefined) return [];
    const lines = [text, ...continuation(all.slice(index + 1))].filter(Boolean);
    return lines.length > 0 ? lines : ['A breaking change.'];
  });
}
