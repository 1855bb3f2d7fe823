import { fromRaw, parseAnnotated, trailerValues, withTrailers } from '../../git/objects/formats.js';
import type { Publication } from '../source/publication.js';
import { authorshipOf, timeOf, type Authorship } from '../splitsh-rules.js';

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

// Stored on users' mirrors: see "Stored formats" in docs/architecture.md before changing it.
const SOURCE_TRAILER = 'Split-Source';

/** What a snapshot commit says about its origin. */
export interface SnapshotMark {
  source: string;
  branch: string | undefined;
}

/** A snapshot's message. It has nothing of the source's own, since the source may be private. */
export function snapshotMessage({ commit, branch, tag }: Publication): string {
  return withTrailers(tag ? `Release ${tag}` : `Update from ${branch ?? commit}`, [
    [SOURCE_TRAILER, commit],
    ['Split-Branch', branch],
  ]);
}

export function readSnapshotMark(message: string): SnapshotMark | undefined {
  const [source = ''] = trailerValues(message, SOURCE_TRAILER);
  if (!/^[0-9a-f]{40,64}$/.test(source)) return undefined;
  return { source, branch: trailerValues(message, 'Split-Branch')[0] };
}
