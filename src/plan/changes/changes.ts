import type { PullRequest } from '../../hosting/github.js';
import { LABEL_LEVELS, type LabelLevel } from '../../settings/choices.js';
import { nonEmptyLines } from '../../text.js';
import type { Level } from '../../version/next-version.js';
import type { Version } from '../../version/version.js';
import { breakingNotesOf } from './breaking-notes.js';
import {
  hasHiddenType,
  kindOf,
  mentionedPull,
  strongest,
  type CommitTypes,
  type Kind,
} from './commit-messages.js';
import type { Commit } from '../../git/history/commit-log.js';
import { findUndone } from './reverts.js';

export { KINDS, parseConventional, type Kind } from './commit-messages.js';

/** A commit of one line of the history, with the lines that it merges. */
export interface Entry {
  commit: Commit;
  merged: readonly Entry[];
}

/** A pull request or a lone commit: one line of the notes, and one vote on the version. */
export interface Change {
  title: string;
  commit: string;
  pull?: number;
  kind: Kind;
  label?: { name: string; level: LabelLevel };
  /** What it says under `BREAKING CHANGE:`, line by line. */
  breaking?: readonly string[];
  /** Its title has a type that the notes leave out. */
  hasHiddenType?: boolean;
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
  pull: Pick<PullRequest, 'labels'> | undefined,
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

/** Arranges the commits up to `head` as the branch's own line, oldest first. */
export function nestCommits(commits: readonly Commit[], head: string): Entry[] {
  const unvisited = new Map(commits.map((commit) => [commit.id, commit]));
  const walk = (tip: string): Entry[] => {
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
export function commitsIn(entries: readonly Entry[]): Commit[] {
  return entries.flatMap(({ commit, merged }) => [...commitsIn(merged), commit]);
}

/** The entries less the commits that do not count. A merge stays for as long as it brings any in. */
function prune(entries: readonly Entry[], counts: (commit: Commit) => boolean): Entry[] {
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

function changesOf({ commit, merged: entries }: Entry, attribution: Attribution): Change[] {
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
  entries: readonly Entry[],
  attribution: Attribution,
  counts: (commit: Commit) => boolean = () => true,
): Change[] {
  const counted = prune(entries, counts);
  const undone = findUndone(commitsIn(counted));
  const undoWhole = ({ commit, merged }: Entry): void => {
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
