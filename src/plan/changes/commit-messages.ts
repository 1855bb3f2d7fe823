import type { TypeEffect } from '../../settings/choices.js';
import { breakingNotesOf, ownLines } from './breaking-notes.js';

export const KINDS = ['other', 'fix', 'feature', 'breaking'] as const;
export type ChangeKind = (typeof KINDS)[number];

const CONVENTIONAL =
  /^(?<type>[a-z][a-z\d-]*)(?:\((?<scope>[^)]*)\))?(?<bang>!)?:\s*(?<summary>\S.*)/i;

/** What each commit type asks for, by its name in lower case. */
export type CommitTypes = ReadonlyMap<string, TypeEffect>;

const DEFAULT_TYPES: CommitTypes = new Map([
  ['feat', 'minor'],
  ['fix', 'patch'],
  ['perf', 'patch'],
  ...['chore', 'ci', 'build', 'test', 'style'].map((type) => [type, 'hidden'] as const),
]);

const KIND_OF_EFFECT: Record<TypeEffect, ChangeKind> = {
  major: 'breaking',
  minor: 'feature',
  patch: 'fix',
  none: 'other',
  hidden: 'other',
};

/** The default types, with the setting `commit-types` on top. */
export function commitTypesWith(
  configured: readonly (readonly [string, TypeEffect])[],
): CommitTypes {
  return new Map([...DEFAULT_TYPES, ...configured]);
}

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
  types = DEFAULT_TYPES,
): Partial<Record<'type' | 'scope' | 'bang' | 'summary', string>> {
  const parts = CONVENTIONAL.exec(title.trim())?.groups ?? {};
  const type = parts.type?.toLowerCase() ?? '';
  // A word with a digit or a dash is more likely a ticket, unless it is a known type.
  return /^[a-z]+$/.test(type) || types.has(type) ? parts : {};
}

function effectOf(title: string, types: CommitTypes): TypeEffect {
  return types.get(parseConventional(title, types).type?.toLowerCase() ?? '') ?? 'none';
}

/** Whether a title's type keeps it out of the notes. */
export function hasHiddenType(title: string, types = DEFAULT_TYPES): boolean {
  return effectOf(title, types) === 'hidden';
}

export function strongest(kinds: readonly ChangeKind[]): ChangeKind {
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

/** The title of the commit that this title says is reverted. */
export function revertedTitle(title: string): string | undefined {
  const { type, summary } = parseConventional(title);
  const text =
    type?.toLowerCase() === 'revert' ? summary : /^(?:Revert|Reapply) (".*")/.exec(title)?.[1];
  return text?.replace(/^"(.*)"$/, '$1');
}

function kindOfTitle(title: string, types: CommitTypes): ChangeKind {
  const { type = '', bang } = parseConventional(title, types);
  if (bang) return 'breaking';
  const reverted = revertedTitle(title);
  if (reverted === undefined || types.has(type.toLowerCase()))
    return KIND_OF_EFFECT[effectOf(title, types)];
  // To take back something that was released is a fix. Of an untyped change only `revert:` says that.
  const isUntyped = type !== '' && parseConventional(reverted, types).type === undefined;
  return isUntyped || kindOfTitle(reverted, types) !== 'other' ? 'fix' : 'other';
}

/** What a commit message asks for, by Conventional Commits. */
export function kindOf(message: string, types = DEFAULT_TYPES): ChangeKind {
  const { title } = mentionedPull(message);
  if (breakingNotesOf(message).length > 0) return 'breaking';
  const isTyped =
    parseConventional(title, types).type !== undefined || revertedTitle(title) !== undefined;
  if (isTyped) return kindOfTitle(title, types);
  // An untyped squash gets the strongest kind among the commit titles that its body lists.
  const listed = ownLines(message)
    .slice(1)
    .flatMap((line) => /^[*-] (.*)/.exec(line)?.[1] ?? []);
  return strongest(listed.map((each) => kindOfTitle(each, types)));
}
