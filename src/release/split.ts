import { quote, UserError } from '../errors.js';
import type { Clone } from '../git/clone.js';
import type { TagRef } from '../git/refs.js';
import type { ReleaseTag } from '../plan/facts.js';
import type { ReleasePlan, Source } from '../plan/plan.js';
import { requireKnownFormat } from '../plan/record.js';
import { plainTag } from '../plan/sources.js';
import { planSplit } from '../plan/split.js';
import { defaultBranchOf } from '../plan/version-rules.js';
import { discoverProject } from '../project/discover.js';
import { PLAIN_TAGS } from '../version/tag-names.js';
import { fitsBranch, lineOfBranch, type Version } from '../version/version.js';
import { allClones, filesAt, type Workspace } from '../workspace/workspace.js';
import { checkPublishing } from './check-settings.js';
import { readPastLayout } from './past.js';
import { readRecords } from './tags.js';

/** Origin's tag for a version. A local one will not do: it could still be redone, but never on a mirror. */
async function findTag(workspace: Workspace, clone: Clone, version: Version): Promise<ReleaseTag> {
  const names = clone === workspace.main ? workspace.tagNames : PLAIN_TAGS;
  const { tags } = await clone.refs();
  const name = names.findEqual(tags.keys(), version);
  if (name === undefined) {
    throw new UserError(
      `No tag for the version ${quote(version.text)} exists on the origin of ${clone.repository.root}. Push the tag or correct version; "split" only mirrors a tag, and "release" makes one.`,
    );
  }
  return { name, version: names.versionOf(name) ?? version, ...(tags.get(name) as TagRef) };
}

/** The version to mirror; undefined when a branch is checked out. */
async function versionToSplit({
  settings,
  main,
  branch,
  run,
  tagNames,
}: Workspace): Promise<Version | undefined> {
  if (settings.version || branch !== undefined) return settings.version;
  const { head, root } = main.repository;
  const known = [await main.refs(), await main.localRefs()].flatMap(({ tags }) => [...tags]);
  const onHead = known.filter(([, { commit }]) => commit === head).map(([name]) => name);
  const names = run.tag !== undefined && onHead.includes(run.tag) ? [run.tag] : onHead;
  const [tag] = tagNames.versionTags(names);
  if (tag) return tag.version;
  throw new UserError(
    names[0] === undefined
      ? `HEAD is detached in ${root} and has no tag. Check out a branch or a tag, or set version.`
      : `The tag ${quote(names[0])} is not a version that Composer would list, or lacks the tag-prefix. Use tags such as v1.2.3 or v1.2.3-beta.1, and limit the workflow's "tags" filter to them.`,
  );
}

/** The branch that a tag of someone else's making belongs to: its own line, else the default one. */
async function branchOfTag(
  { run }: Workspace,
  clone: Clone,
  { version, commit }: ReleaseTag,
): Promise<string | undefined> {
  const refs = await clone.refs();
  const precision = (name: string): number => lineOfBranch(name)?.length ?? 0;
  const lines = [...refs.branches.keys()]
    .filter((name) => precision(name) > 0 && fitsBranch(version, name))
    .sort((a, b) => precision(b) - precision(a));
  for (const name of [...lines, defaultBranchOf(refs, run.defaultBranch) ?? '']) {
    const tip = refs.branches.get(name);
    if (tip === undefined) continue;
    await clone.obtain([tip]);
    if (await clone.isAncestor(commit, tip)) return name;
  }
  return undefined;
}

async function sourceAtTag(workspace: Workspace, clone: Clone, version: Version): Promise<Source> {
  const tag = await findTag(workspace, clone, version);
  const [record] = await readRecords(clone, [tag]);
  if (record) requireKnownFormat(tag.name, record);
  return {
    path: clone.path,
    commit: tag.commit,
    branch: record?.branch ?? (await branchOfTag(workspace, clone, tag)),
    tags: [plainTag(tag.name)],
    movesBranch: false,
    isForeignTag: record === undefined,
  };
}

function sourceAtHead(workspace: Workspace, clone: Clone): Source {
  const { head, branch } = clone.repository;
  return {
    path: clone.path,
    commit: head,
    branch: clone === workspace.main ? workspace.branch : branch,
    tags: [],
    movesBranch: false,
  };
}

async function warnIfUnpushed(workspace: Workspace, clone: Clone): Promise<void> {
  const { commit, branch } = sourceAtHead(workspace, clone);
  const tip = (await clone.refs()).branches.get(branch ?? '');
  if (tip !== undefined) await clone.obtain([tip]);
  if (tip !== undefined && (await clone.isAncestor(commit, tip))) return;
  workspace.reporter.warning(
    `${branch} of ${clone.repository.root} has commits that origin lacks, and the mirrors get them. Push them as they are.`,
  );
}

async function findTagSplit(workspace: Workspace, version: Version): Promise<ReleasePlan> {
  const sources: Source[] = [];
  for (const clone of allClones(workspace))
    sources.push(await sourceAtTag(workspace, clone, version));
  const files = await filesAt(workspace, sources);
  const { layout, moved } = await readPastLayout(workspace, files);
  const facts = {
    project: await discoverProject(files, layout, version),
    sources,
    tag: await findTag(workspace, workspace.main, version),
    movedTo: new Map(moved.map(({ old, path }) => [old, path])),
  };
  return planSplit(facts, workspace.settings);
}

async function findHeadSplit(workspace: Workspace): Promise<ReleasePlan> {
  const project = await discoverProject(await filesAt(workspace), workspace.layout);
  const sources = allClones(workspace).map((clone) => sourceAtHead(workspace, clone));
  return planSplit({ project, sources, tag: undefined, movedTo: new Map() }, workspace.settings);
}

/** Finds the plan that brings the checked-out branch, or a tag, to the mirrors. */
export async function findSplit(workspace: Workspace): Promise<ReleasePlan> {
  const { settings } = workspace;
  if (settings.local && settings.version) {
    throw new UserError(
      'local splits HEAD, so it cannot be combined with version. Check that tag out instead.',
    );
  }
  if (settings.local) return findHeadSplit(workspace);
  checkPublishing(workspace);
  const version = await versionToSplit(workspace);
  if (version) return findTagSplit(workspace, version);
  const plan = await findHeadSplit(workspace);
  for (const clone of allClones(workspace)) await warnIfUnpushed(workspace, clone);
  return plan;
}
