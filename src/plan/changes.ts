import type { PullRequest } from '../hosting/github.js';
import type { Level } from '../version/next-version.js';
import type { Version } from '../version/version.js';
import { LABEL_LEVELS, type LabelLevel } from '../settings/choices.js';

export interface Commit {
  id: string;
  parents: readonly string[];
  message: string;
  /** Seconds since the epoch. */
  time: number;
  /** False when it leaves the working directory untouched. */
  isRelevant: boolean;
}

export const KINDS = ['other', 'fix', 'feature', 'breaking'] as const;
export type Kind = (typeof KINDS)[number];

/** A pull request or a lone commit: one line of the notes, and one vote on the version. */
export interface Change {
  title: string;
  commit: string;
  pull?: number;
  kind: Kind;
  label?: { name: string; level: LabelLevel };
  /** The linked repository that it was made in. */
  repository?: string;
}

export interface Attribution {
  /** The pull request of each commit that is known to have one. */
  pulls: ReadonlyMap<string, PullRequest>;
  labelNames: readonly (readonly [LabelLevel, string])[];
}

const CONVENTIONAL = /^(?<type>[a-z]+)(?:\((?<scope>[^)]*)\))?(?<bang>!)?:\s*(?<summary>\S.*)/i;
// A pull request template leaves "Breaking changes: none" in many a squashed commit.
const BREAKING_FOOTER = /^BREAKING[ -]CHANGES?:\s*(?!(none|no|n\/a|-)\W*$)\S/im;
const BREAKING_HEADING = /^BREAKING[ -]CHANGE\s*$/m;
const KIND_OF_TYPE = new Map<string, Kind>([
  ['feat', 'feature'],
  ['fix', 'fix'],
  ['perf', 'fix'],
]);

export function parseConventional(
  title: string,
): Partial<Record<'type' | 'scope' | 'bang' | 'summary', string>> {
  return CONVENTIONAL.exec(title.trim())?.groups ?? {};
}

export function kindOf(message: string): Kind {
  const { type = '', bang } = parseConventional(message);
  if (bang || BREAKING_FOOTER.test(message) || BREAKING_HEADING.test(message)) return 'breaking';
  return KIND_OF_TYPE.get(type.toLowerCase()) ?? 'other';
}

function strongest(kinds: readonly Kind[]): Kind {
  return KINDS.findLast((kind) => kinds.includes(kind)) ?? 'other';
}

export function labelOf(
  pull: PullRequest | undefined,
  names: Attribution['labelNames'],
): Change['label'] {
  for (const level of LABEL_LEVELS.toReversed()) {
    const custom = names.filter(([each]) => each === level).map(([, name]) => name.toLowerCase());
    const wanted = custom.length > 0 ? custom : [`release:${level}`];
    const name = pull?.labels.find((label) => wanted.includes(label.trim().toLowerCase()));
    if (name !== undefined) return { name, level };
  }
  return undefined;
}

/** The level that a change asks for. Before 1.0 a breaking change raises the minor. */
export function levelOf({ label, kind }: Change, isBeforeOne: boolean): Level | undefined {
  if (label) return label.level === 'none' ? undefined : label.level;
  const breaking = isBeforeOne ? 'minor' : 'major';
  return ({ breaking, feature: 'minor', fix: 'patch', other: undefined } as const)[kind];
}

/** What GitHub's merge and squash messages say about their pull request. */
export function mentionedPull(message: string): { number?: number; title: string } {
  const [subject = '', ...body] = message.split(/\r?\n/);
  const merged = /^Merge pull request #(\d+) /.exec(subject);
  if (merged)
    return { number: Number(merged[1]), title: body.find((line) => line.trim()) ?? subject };
  const squashed = /^(.*\S) \(#(\d+)\)$/.exec(subject);
  return squashed ? { number: Number(squashed[2]), title: squashed[1] ?? '' } : { title: subject };
}

function changesOfCommit(
  commit: Commit,
  merged: readonly Change[],
  attribution: Attribution,
): Change[] {
  const known = attribution.pulls.get(commit.id);
  const mentioned = mentionedPull(commit.message);
  const label = labelOf(known, attribution.labelNames);
  const own: Change = {
    title: known?.title ?? mentioned.title,
    commit: commit.id,
    pull: known?.number ?? mentioned.number,
    kind: kindOf(commit.message),
    label,
  };
  if (commit.parents.length < 2) return commit.isRelevant ? [own] : [];
  if (merged.length === 0 && !commit.isRelevant) return [];
  if (own.pull === undefined) return own.kind === 'other' ? [...merged] : [...merged, own];
  // Pull requests inside a pull request stay visible, and keep a label of their own.
  const nested = merged.filter(({ pull }) => pull !== undefined);
  const absorbed = merged.filter(({ pull }) => pull === undefined).map(({ kind }) => kind);
  return [
    ...nested.map((change) => ({ ...change, label: change.label ?? label })),
    { ...own, kind: strongest([own.kind, kindOf(own.title), ...absorbed]) },
  ];
}

/** The commits of a rebased pull request become one change. */
function joinRebased(changes: readonly Change[]): Change[] {
  const joined: Change[] = [];
  for (const change of changes) {
    const previous = joined.at(-1);
    if (change.pull === undefined || previous?.pull !== change.pull) joined.push(change);
    else joined[joined.length - 1] = { ...change, kind: strongest([previous.kind, change.kind]) };
  }
  return joined;
}

/** Groups the commits up to `head` into changes, oldest first. */
export function groupChanges(
  commits: readonly Commit[],
  head: string,
  attribution: Attribution,
): Change[] {
  const unvisited = new Map(commits.map((commit) => [commit.id, commit]));
  const walk = (tip: string): Change[] => {
    const line: Commit[] = [];
    for (let commit = unvisited.get(tip); commit; commit = unvisited.get(commit.parents[0] ?? '')) {
      unvisited.delete(commit.id);
      line.push(commit);
    }
    return line
      .reverse()
      .flatMap((commit) =>
        changesOfCommit(commit, commit.parents.slice(1).flatMap(walk), attribution),
      );
  };
  return joinRebased(walk(head));
}

/** The changes without those that are a release's own commit: tagged, and named after the version. */
export function withoutReleaseCommits(
  changes: readonly Change[],
  releases: readonly { commit: string; version: Version }[],
): Change[] {
  const versions = new Map(releases.map(({ commit, version }) => [commit, version.text]));
  return changes.filter(({ commit, title }) => {
    const version = versions.get(commit);
    return version === undefined || !title.includes(version);
  });
}
