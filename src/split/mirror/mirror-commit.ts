import { fromRaw, parseAnnotated } from '../../git/objects/formats.js';
import { authorshipOf, timeOf, type Authorship } from '../splitsh-rules.js';
import { readSnapshotMark, type SnapshotMark } from './snapshot-trailers.js';

// Stored on users' mirrors: see "Stored formats" in docs/architecture.md before changing them.
const BASE_HEADER = 'composer-release-base';
const SOURCE_HEADER = 'composer-release-source';

/** Where a history begins: `source` and its ancestors count as published, by the mirror's `commit`. */
export interface Base {
  source: string;
  commit: string;
}

/** A base, with a time that its source is not after. */
export type DatedBase = Base & { time: number };

/** What this tool notes in the header of a history commit that no other splitter would write. */
export interface Notes {
  /** On the first commits after a base. */
  base?: Base;
  /** The source of a commit that is no copy of it. */
  source?: string;
}

export interface MirrorCommit extends Notes {
  id: string;
  tree: string;
  parents: readonly string[];
  authorship: Authorship;
  time: number;
  subject: string;
  mark: SnapshotMark | undefined;
}

export function headersFor({ base, source }: Notes): string[] {
  return [
    ...(base ? [`${BASE_HEADER} ${base.source} ${base.commit}`] : []),
    ...(source ? [`${SOURCE_HEADER} ${source}`] : []),
  ];
}

export function parseMirrorCommit(id: string, content: Buffer): MirrorCommit {
  const parsed = parseAnnotated(content);
  const authorship = authorshipOf(content);
  const [, source, commit] =
    /^([0-9a-f]{40,}) ([0-9a-f]{40,})$/.exec(parsed.header(BASE_HEADER)[0] ?? '') ?? [];
  return {
    id,
    tree: parsed.header('tree')[0] ?? '',
    parents: parsed.header('parent'),
    authorship,
    time: timeOf(authorship),
    subject: fromRaw(subjectOf(authorship)),
    mark: readSnapshotMark(parsed.message),
    base: source && commit ? { source, commit } : undefined,
    source: parsed.header(SOURCE_HEADER)[0],
  };
}

/** A key that a source commit and its copy share. It omits white space, which splitters treat differently. */
export function fingerprintOf({ author, committer, message }: Authorship): string {
  return `${author} ${committer} ${message.replace(/[\t-\r ]+/g, '')}`;
}

/** Whether two commits have the same author, author date and message, as a rebase leaves them. */
export function isRebased(one: Authorship, other: Authorship): boolean {
  return fingerprintOf({ ...one, committer: other.committer }) === fingerprintOf(other);
}

export function subjectOf({ message }: Authorship): string {
  return message.trim().split(/\r?\n/, 1)[0] ?? '';
}
