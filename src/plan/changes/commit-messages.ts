export const KINDS = ['other', 'fix', 'feature', 'breaking'] as const;
export type Kind = (typeof KINDS)[number];

const CONVENTIONAL = /^(?<type>[a-z]+)(?:\((?<scope>[^)]*)\))?(?<bang>!)?:\s*(?<summary>\S.*)/i;
const KIND_OF_TYPE = new Map<string, Kind>([
  ['feat', 'feature'],
  ['fix', 'fix'],
  ['perf', 'fix'],
]);

const FOOTER = /^BREAKING[ -]CHANGE:(?<text>.*)/;
const OTHER_SPELLING = /^[*_]*breaking[ -]changes?[*_]*:[*_]*(?<text>.*)/i;
/** How people fill in a template's "Breaking changes:" when there are none. */
const DENIALS = [
  /^(none|nothing|nope|n\/?a|false)\b(?! of\b| but\b| except\b)/i,
  /^no(\W*$|\s*[,.;:!(–—-]| (breaking|bc|known|changes?)\b)/i,
  /^not (applicable|expected|really|any|yet|that)\b/i,
  /^(there (are|is|should be)|should be|probably|hopefully) (none|no|not)\b/i,
];

/** The titles that hosts give a merge or a squash. `title` is in the body where it is absent. */
const MERGE_SUBJECTS = [
  /^Merge pull request #(?<number>\d+) /,
  /^Merge pull request '(?<title>.*)' \(#(?<number>\d+)\) from /,
  /^Merged PR (?<number>\d+): (?<title>.*)/,
  /^Merged in \S+ \(pull request #(?<number>\d+)\)/,
  /^(?<title>.*\S) \(#(?<number>\d+)\)$/,
];
const GITLAB_MERGE = /^See merge request \S*!(\d+)$/m;

export function parseConventional(
  title: string,
): Partial<Record<'type' | 'scope' | 'bang' | 'summary', string>> {
  return CONVENTIONAL.exec(title.trim())?.groups ?? {};
}

export function strongest(kinds: readonly Kind[]): Kind {
  return KINDS.findLast((kind) => kinds.includes(kind)) ?? 'other';
}

/** What a host's merge or squash message says about its pull request. */
export function mentionedPull(message: string): { number?: number; title: string } {
  const [subject = '', ...body] = message.split(/\r?\n/);
  const found = MERGE_SUBJECTS.map((form) => form.exec(subject)?.groups).find(Boolean);
  const number =
    found?.number ??
    (subject.startsWith('Merge branch') ? GITLAB_MERGE.exec(message)?.[1] : undefined);
  if (number === undefined) return { title: subject };
  return {
    number: Number(number),
    title: found?.title ?? body.find((line) => line.trim()) ?? subject,
  };
}

/** The lines of a message, with what it quotes blanked: a bot's excerpts, code, and a template's hints. */
function ownLines(message: string): string[] {
  let depth = 0;
  let fence: string | undefined;
  return message
    .replace(/<!--[^]*?(-->|$)/g, '')
    .split(/\r?\n/)
    .map((line) => {
      const marker = /^ {0,3}(```|~~~)[^`]*$/.exec(line)?.[1];
      const wasQuoted = depth > 0 || fence !== undefined;
      if (depth === 0 && marker && (fence ?? marker) === marker) fence = fence ? undefined : marker;
      // A tag in the middle of a sentence is talked about, and opens nothing.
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

function declaresBreak(lines: readonly string[]): boolean {
  return lines.some((line, index) => {
    const footer = FOOTER.exec(line)?.groups?.text;
    if (footer !== undefined) {
      return !isDenial(footer.trim() || (lines.slice(index + 1).find((each) => each.trim()) ?? ''));
    }
    const opensParagraph = !lines[index - 1]?.trim();
    return opensParagraph && !isDenial(OTHER_SPELLING.exec(line)?.groups?.text ?? '');
  });
}

/** The title of the commit that this title says is reverted. */
export function revertedTitle(title: string): string | undefined {
  const { type, summary } = parseConventional(title);
  const text =
    type?.toLowerCase() === 'revert' ? summary : /^(?:Revert|Reapply) (".*")/.exec(title)?.[1];
  return text?.replace(/^"(.*)"$/, '$1');
}

function kindOfTitle(title: string): Kind {
  const { type = '', bang } = parseConventional(title);
  if (bang) return 'breaking';
  const reverted = revertedTitle(title);
  if (reverted === undefined) return KIND_OF_TYPE.get(type.toLowerCase()) ?? 'other';
  // To take back something that was released is a fix. Of an untyped change only `revert:` says that.
  const isUntyped = type !== '' && parseConventional(reverted).type === undefined;
  return isUntyped || kindOfTitle(reverted) !== 'other' ? 'fix' : 'other';
}

/** What a commit message asks for, by Conventional Commits. */
export function kindOf(message: string): Kind {
  const { title } = mentionedPull(message);
  const lines = ownLines(message);
  if (declaresBreak(lines)) return 'breaking';
  if (parseConventional(title).type !== undefined || revertedTitle(title) !== undefined)
    return kindOfTitle(title);
  // A squash lists the titles of its commits.
  return strongest(
    lines
      .slice(1)
      .flatMap((line) => /^[*-] (.*)/.exec(line)?.[1] ?? [])
      .map(kindOfTitle),
  );
}
