import type { Commit } from '../../git/history/commit-log.js';
import type { PullRequest } from '../../hosting/hosted-repository.js';
import { LABEL_LEVELS, type LabelLevel } from '../../settings/choices.js';
import { nonEmptyLines } from '../../text.js';
import type { Level } from '../../version/next-version.js';
import type { Version } from '../../version/version.js';
import { breakingNotesOf } from './breaking-notes.js';
import {
  hasHiddenType,
  kindOf,
  mentionedPull,
  revertedTitle,
  strongest,
  type ChangeKind,
  type CommitTypes,
} from './commit-messages.js';

/** Finds the commits that one reverts, among those before it. They are given oldest first. */
function targetsOf({ message }: Commit, earlier: readonly Commit[]): Commit[] {
  const title = revertedTitle(mentionedPull(message).title);
  if (title === undefined || /\bpartial/i.test(message)) return [];
  const lines = message.match(/^(This reverts commit|Refs:) .*/gm) ?? [];
  const ids = lines.flatMap((line) => line.match(/\b[0-9a-f]{7,}\b/g) ?? []);
  const named = earlier.filter(({ id }) => ids.some((prefix) => id.startsWith(prefix)));
  if (named.length > 0) return named;

  // A rebase changes the id, and GitHub's button names only the pull request.
  const pull = Number(/^Reverts \S*#(\d+)/m.exec(message)?.[1]);
  const found = earlier.findLast((commit) => {
    const mentioned = mentionedPull(commit.message);
    return (
      mentioned.number === pull ||
      [mentioned.title, commit.message.split('\n', 1)[0]].includes(title)
    );
  });
  return found ? [found] : [];
}

/**
 * The ids of the commits that undo each other: each revert and what it reverts, where both are
 * among the commits, which are given oldest first. To revert a revert brings the change back.
 */
function findUndone(commits: readonly Commit[]): Set<string> {
  const undone = new Set<string>();
  for (const [index, commit] of [...commits.entries()].reverse()) {
    // Merges are passed over: the revert that one brings in is a commit of its own.
    const mayRevert = commit.parents.length < 2 && /revert|reapply/i.test(commit.message);
    if (!mayRevert || undone.has(commit.id)) continue;
    const earlier = commits.slice(0, index).filter(({ id }) => !undone.has(id));
    const targets = targetsOf(commit, earlier);
    for (const { id } of targets.length > 0 ? [commit, ...targets] : []) undone.add(id);
  }
  return undone;
}

/** A commit of one line of the history, with the lines that it merges. */
export interface HistoryEntry {
  commit: Commit;
  merged: readonly HistoryEntry[];
}

/** A pull request or a lone commit: one line of the notes, and one vote on the version. */
export interface Change {
  title: string;
  commit: string;
  pull?: number;
  kind: ChangeKind;
  label?: { name: string; level: LabelLevel };
  /** What it says under `BREAKING CHANGE:`, line by line. */
  breaking?: readonly string[];
  /** Its title has a type that the notes leave out. */
  hasHiddenType?: boolean;
  /** All labels of its pull request. */
  labels?: readonly string[];
  /** The login of its pull request's author. */
  author?: string;
  /** The linked repository that it was made in. */
  repository?: string;
}

export interface Attribution {
  /** The pull request of each commit that is known to have one. */
  pulls: ReadonlyMap<string, PullRequest>;
  labelNames: readonly (readonly [LabelLevel, string])[];
  types?: CommitTypes;
}

export function labelOf(
  pull: Pick<PullRequest, 'labels' | 'author'> | undefined,
  names: Attribution['labelNames'],
): Change['label'] {
  // Dependabot's "major" is about the dependency's own version.
  const isOfDependency = (label: string): boolean =>
    /^dependabot(-preview)?\[bot\]$/.test(pull?.author ?? '') &&
    /^(major|minor|patch)$/i.test(label.trim());
  const labels = pull?.labels.filter((label) => !isOfDependency(label));
  for (const level of LABEL_LEVELS.toReversed()) {
    const custom = names.filter(([each]) => each === level).map(([, name]) => name.toLowerCase());
    const wanted = custom.length > 0 ? custom : [`release:${level}`];
    const name = labels?.find((label) => wanted.includes(label.trim().toLowerCase()));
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

/** Arranges the commits up to `head` as the branch's own line, oldest first. */
export function nestCommits(commits: readonly Commit[], head: string): HistoryEntry[] {
  const unvisited = new Map(commits.map((commit) => [commit.id, commit]));
  const walk = (tip: string): HistoryEntry[] => {
    const line: Commit[] = [];
    for (let commit = unvisited.get(tip); commit; commit = unvisited.get(commit.parents[0] ?? '')) {
      unvisited.delete(commit.id);
      line.push(commit);
    }
    return line
      .reverse()
      .map((commit) => ({ commit, merged: commit.parents.slice(1).flatMap(walk) }));
  };
  return walk(head);
}

/** All commits of the entries, each merge after what it brings in. */
export function commitsIn(entries: readonly HistoryEntry[]): Commit[] {
  return entries.flatMap(({ commit, merged }) => [...commitsIn(merged), commit]);
}

/** The entries less the commits that do not count. A merge stays for as long as it brings any in. */
function prune(
  entries: readonly HistoryEntry[],
  counts: (commit: Commit) => boolean,
): HistoryEntry[] {
  return entries.flatMap(({ commit, merged }) => {
    const left = prune(merged, counts);
    return (merged.length > 0 ? left.length > 0 : counts(commit)) ? [{ commit, merged: left }] : [];
  });
}

/** A pull request's change, which also stands for its commits. */
function absorbing(change: Change, commits: readonly Change[]): Change {
  const all = [...commits, change];
  const texts = new Set(all.map(({ breaking = [] }) => breaking.join('\n')));
  return {
    ...change,
    kind: strongest(all.map(({ kind }) => kind)),
    breaking: [...texts].flatMap(nonEmptyLines),
  };
}

function changesOf({ commit, merged: entries }: HistoryEntry, attribution: Attribution): Change[] {
  const known = attribution.pulls.get(commit.id);
  const mentioned = mentionedPull(commit.message);
  const label = labelOf(known, attribution.labelNames);
  const { types } = attribution;
  const title = known?.title ?? mentioned.title;
  const own: Change = {
    title,
    commit: commit.id,
    pull: known?.number ?? mentioned.number,
    kind: kindOf(commit.message, types),
    label,
    breaking: breakingNotesOf(commit.message),
    hasHiddenType: hasHiddenType(title, types),
    labels: known?.labels,
    author: known?.author,
  };
  if (commit.parents.length < 2) return [own];
  const merged = entries.flatMap((entry) => changesOf(entry, attribution));
  if (own.pull === undefined) return own.kind === 'other' ? merged : [...merged, own];
  // Pull requests inside a pull request stay visible, and keep a label of their own.
  const nested = merged.filter(({ pull }) => pull !== undefined);
  const absorbed = merged.filter(({ pull }) => pull === undefined);
  return [
    ...nested.map((change) => ({ ...change, label: change.label ?? label })),
    absorbing({ ...own, kind: strongest([own.kind, kindOf(title, types)]) }, absorbed),
  ];
}

/** Makes one change of the commits of a rebased pull request. */
function joinRebased(changes: readonly Change[]): Change[] {
  const joined: Change[] = [];
  for (const change of changes) {
    const previous = joined.at(-1);
    if (change.pull === undefined || previous?.pull !== change.pull) joined.push(change);
    else joined[joined.length - 1] = absorbing(change, [previous]);
  }
  return joined;
}

/** The changes that the commits which count make up, oldest first. What was reverted is left out. */
export function listChanges(
  entries: readonly HistoryEntry[],
  attribution: Attribution,
  counts: (commit: Commit) => boolean = () => true,
): Change[] {
  const counted = prune(entries, counts);
  const undone = findUndone(commitsIn(counted));
  const undoWhole = ({ commit, merged }: HistoryEntry): void => {
    if (undone.has(commit.id)) for (const { id } of commitsIn(merged)) undone.add(id);
    else merged.forEach(undoWhole);
  };
  counted.forEach(undoWhole);
  const left = prune(counted, ({ id }) => !undone.has(id));
  return joinRebased(left.flatMap((entry) => changesOf(entry, attribution)));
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
