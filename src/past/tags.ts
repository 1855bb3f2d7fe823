import type { Repositories } from '../context/repositories.js';
import type { Clone } from '../git/clone.js';
import { completeRange } from '../git/history/commit-log.js';
import { tipOf, type TagRef } from '../git/refs.js';
import { partOf } from '../plan/changes/release-commits.js';
import { releaseTagsIn, type ReleaseTag, type Tags } from '../plan/facts.js';
import { lineFor, plainTagNames, releasableGroups, tagNamesOf } from '../plan/groups.js';
import { readRecord, type ReleaseRecord } from '../plan/notes/tag-record.js';
import { defaultBranchOf } from '../plan/versions/version-rules.js';
import type { GroupName, Project } from '../project/project.js';
import type { VersionTag } from '../version/tag-names.js';
import { fitsLines, isAbove, linesOf, type Lines, type Version } from '../version/version.js';

/** Each group's tags, by its name. */
export type TagsByGroup = ReadonlyMap<GroupName, Tags>;

/** Commits that are known to lead to one, each with its place in a list that has children first. */
type Ancestors = ReadonlyMap<string, number>;

/** Lists a commit's ancestors: at least `wanted` and all that came after them, and else all there are. */
async function listAncestors(
  clone: Clone,
  commit: string,
  wanted: readonly string[],
): Promise<Ancestors> {
  const list = async (...more: string[]): Promise<Ancestors> => {
    const ids = await clone.git.lines(['rev-list', '--topo-order', commit, ...more, '--']);
    return new Map(ids.map((id, index) => [id, index]));
  };
  const [only, other] = new Set(wanted);
  if (only === undefined) return new Map();
  if (other === undefined && (await clone.isAncestor(only, commit))) {
    if (only === commit) return new Map([[only, Infinity]]);
    await completeRange(clone, [only], commit);
    return new Map(await list(`^${only}`)).set(only, Infinity);
  }
  while (clone.isShallow) {
    const ancestors = await list();
    const missing = wanted.find((id) => !ancestors.has(id));
    if (missing === undefined) {
      await completeRange(clone, wanted, commit);
      break;
    }
    // This deepens the clone until it has that commit, or all of them.
    await clone.isAncestor(missing, commit);
  }
  return list();
}

/** The first of the candidates, which are highest first, that is a release of the commit's history. */
export async function highestReachable(
  clone: Clone,
  candidates: readonly ReleaseTag[],
  commit: string,
): Promise<ReleaseTag | undefined> {
  const ancestors = await listAncestors(clone, commit, candidates.slice(0, 1).map(commitOnBranch));
  return candidates.find((tag) => ancestors.has(commitOnBranch(tag)));
}

/** The commit of the branch that a tag stands for. */
export function commitOnBranch({ builtOn, commit }: ReleaseTag): string {
  return builtOn ?? commit;
}

/** Marks the stable tags above the last reachable one that sit on a build commit beside the branch. */
async function withBuildCommits(
  clone: Clone,
  all: readonly ReleaseTag[],
  ancestors: Ancestors,
  lines: Lines,
): Promise<ReleaseTag[]> {
  const reachable = all.findIndex(({ commit }) => ancestors.has(commit));
  const above = all.slice(0, reachable < 0 ? undefined : reachable);
  const candidates = above.filter(({ version }) => !version.stage && fitsLines(version, lines));
  await clone.obtain(candidates.map(({ object }) => object));
  const beside = new Map<ReleaseTag, string>();
  for (const tag of candidates) {
    const parents = (await clone.objects.annotated(tag.commit)).header('parent');
    const parent = parents.find((id) => ancestors.has(id));
    if (parent !== undefined) beside.set(tag, parent);
  }
  if (beside.size === 0) return [...all];

  const tips = [...(await clone.refs()).branches.values()];
  await clone.obtain(tips);
  const input = [...[...beside.keys()].map(({ commit }) => commit), ...tips.map((id) => `^${id}`)];
  const onNoBranch = new Set(
    await clone.git.lines(['rev-list', '--stdin'], `${input.join('\n')}\n`),
  );
  return all.map((tag) =>
    beside.has(tag) && onNoBranch.has(tag.commit) ? { ...tag, builtOn: beside.get(tag) } : tag,
  );
}

/** Whether a tag such as v1.2 only follows the latest v1.2.x, and so is no release. */
export function isFloating({ version: { text } }: VersionTag, all: readonly VersionTag[]): boolean {
  return /^\d+\.\d+$/.test(text) && all.some(({ version }) => version.text.startsWith(`${text}.`));
}

/** A lower stable tag on a strictly later commit than `last`. */
async function findLowerLater(
  clone: Clone,
  all: readonly ReleaseTag[],
  last: ReleaseTag,
  ancestors: Ancestors,
): Promise<ReleaseTag | undefined> {
  const rankOf = (tag: ReleaseTag): number => ancestors.get(commitOnBranch(tag)) ?? Infinity;
  const candidates = all.filter(
    (tag) =>
      rankOf(tag) < rankOf(last) &&
      !tag.version.stage &&
      isAbove(last.version, tag.version) &&
      !isFloating(tag, all),
  );
  if (candidates.length === 0) return undefined;
  // Only descendants of `last` count, which leaves out a tag that was merged up from an older line.
  const range = `${commitOnBranch(last)}..${clone.repository.head}`;
  const later = new Set(await clone.git.lines(['rev-list', '--ancestry-path', range, '--']));
  return candidates.find((tag) => later.has(commitOnBranch(tag)));
}

/** Finds the last release. One that is in doubt gives way to a lower version that a person names. */
async function findLast(
  clone: Clone,
  all: readonly ReleaseTag[],
  ancestors: Ancestors,
  named: Version | undefined,
): Promise<Omit<Tags, 'lines'>> {
  for (const last of all.filter((tag) => ancestors.has(commitOnBranch(tag)))) {
    const lowerLater = await findLowerLater(clone, all, last, ancestors);
    if (!lowerLater || !named || isAbove(named, last.version)) return { all, last, lowerLater };
  }
  return { all, last: undefined };
}

/**
 * The tag that the search for the last release must reach. A shallow clone of `1.x` stops at its own
 * line's last release, since to rule out the tags of `2.x` would take the whole history.
 */
async function highestToSeek(
  clone: Clone,
  all: readonly ReleaseTag[],
  lines: Lines,
): Promise<ReleaseTag | undefined> {
  const [top] = all;
  const own = all.find(({ version }) => fitsLines(version, lines));
  if (!own || own === top || !clone.isShallow) return top;
  const isReleasedHere = await clone.isAncestor(own.commit, clone.repository.head);
  return isReleasedHere && clone.isShallow ? own : top;
}

/** Reads every group's tags on origin, and finds its last release on this branch. */
export async function readTags(
  { main, settings, branch, run }: Repositories,
  project: Project,
): Promise<TagsByGroup> {
  const groups = [...new Set([project.groups[0], ...releasableGroups(project, settings)])];
  const isDefault = branch === defaultBranchOf(await main.refs(), run.defaultBranch);
  const listed = await Promise.all(
    groups.map(async (group) => {
      const list = releaseTagsIn(await main.refs(), tagNamesOf(group, settings));
      const lines = linesOf(lineFor(group, branch, settings), list, { isDefault });
      return { group, list, lines, wanted: await highestToSeek(main, list, lines) };
    }),
  );
  const highest = listed.flatMap(({ wanted }) => wanted?.commit ?? []);
  const ancestors = await listAncestors(main, main.repository.head, highest);
  const tags = new Map<GroupName, Tags>();
  for (const { group, list, lines } of listed) {
    const all = await withBuildCommits(main, list, ancestors, lines);
    tags.set(group.name, { ...(await findLast(main, all, ancestors, settings.version)), lines });
  }
  return tags;
}

/** The last release of a linked repository. */
export async function lastTagOf(
  clone: Clone,
  { settings }: Repositories,
): Promise<ReleaseTag | undefined> {
  return highestReachable(
    clone,
    releaseTagsIn(await clone.refs(), plainTagNames(settings)),
    clone.repository.head,
  );
}

/** Fetches the tags, and returns the record of each that has one. */
export async function readRecords(
  clone: Clone,
  tags: readonly TagRef[],
): Promise<(ReleaseRecord | undefined)[]> {
  await clone.obtain(tags.map(({ object }) => object));
  return Promise.all(
    tags.map(async ({ object, commit }) =>
      object === commit ? undefined : readRecord((await clone.objects.annotated(object)).message),
    ),
  );
}

/** The tagged commit, if this one is the commit that a release put after it; otherwise this one. */
export async function taggedCommitOf({ objects }: Clone, commit: string): Promise<string> {
  const parsed = await objects.annotated(commit);
  return partOf(parsed.message) === 'next' ? (parsed.header('parent')[0] ?? commit) : commit;
}

/** The commit that a release put after its tagged one on origin's branch, if any. */
export async function findNextCommit(
  clone: Clone,
  tagged: string,
  branch: string | undefined,
): Promise<string | undefined> {
  const tip = tipOf(await clone.refs(), branch);
  if (tip === undefined || tip === tagged) return undefined;
  await clone.obtain([tip]);
  if (!(await clone.isAncestor(tagged, tip))) return undefined;
  const later = await clone.git.lines([
    'rev-list',
    '--ancestry-path',
    '--parents',
    `${tagged}..${tip}`,
    '--',
  ]);
  for (const [child = ''] of later
    .map((line) => line.split(' '))
    .filter(([, parent]) => parent === tagged)) {
    if ((await taggedCommitOf(clone, child)) === tagged) return child;
  }
  return undefined;
}
