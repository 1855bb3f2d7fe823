import { attemptEach } from '../concurrency.js';
import { throwTogether, UserError } from '../errors.js';
import type { Facts } from '../plan/facts.js';
import type { Source } from '../plan/plan.js';
import { objectionTo, type VersionRules } from '../plan/version-rules.js';
import { PLAIN_TAGS } from '../version/tag-names.js';
import type { Version } from '../version/version.js';
import type { Workspace } from '../workspace/workspace.js';
import { branchOf } from './check-checkouts.js';
import { readTags } from './tags.js';

export async function readVersionRules(
  workspace: Workspace,
  { versions }: Facts,
): Promise<VersionRules> {
  const { main, tagNames, settings, run } = workspace;
  return {
    refs: await main.refs(),
    tagNames,
    last: versions.last,
    branch: branchOf(workspace, main),
    branches: settings.branches,
    defaultBranch: run.defaultBranch,
  };
}

/** Refuses a version that origin's tags or the branch rule out. */
export async function checkVersion(
  workspace: Workspace,
  facts: Facts,
  version: Version,
): Promise<void> {
  const objection = objectionTo(version, await readVersionRules(workspace, facts));
  if (objection !== undefined) throw new UserError(objection);
}

/** Does the same for each linked repository that has yet to get its tag. */
export async function checkLinkedVersions(
  workspace: Workspace,
  sources: readonly Source[],
  version: Version,
): Promise<void> {
  const failures = await attemptEach(workspace.linked, async (clone) => {
    const refs = await clone.refs();
    const tags = sources.find(({ path }) => path === clone.path)?.tags ?? [];
    if (tags.every(({ name }) => refs.tags.has(name))) return;
    const objection = objectionTo(version, {
      refs,
      tagNames: PLAIN_TAGS,
      last: (await readTags(clone, PLAIN_TAGS)).last?.version,
      branch: branchOf(workspace, clone),
      branches: workspace.settings.branches,
      defaultBranch: undefined,
    });
    if (objection !== undefined) throw new UserError(`In ${clone.path}: ${objection}`);
  });
  throwTogether([...failures.values()]);
}
