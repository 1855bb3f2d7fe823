import { decodeManifest } from '../../manifest/decode.js';
import { locate } from '../../manifest/json.js';
import type { Catalog } from '../../plan/install/catalog.js';
import { type Explanation, describeTag, explain } from '../../plan/install/explain.js';
import { type Resolution, MOST_TRIES } from '../../plan/install/resolve.js';
import { type ReleasePlan, wholeProjectOf } from '../../plan/plan.js';
import { rereadProject } from '../../project/discover.js';
import type { Mirror } from '../../project/project.js';
import type { FileProblem } from '../../validate/problem.js';
import { reportAndStop } from '../problems.js';
import { type Workspace, filesAt } from '../workspace.js';
import { type NewTag, SiblingTags } from './sibling-tags.js';
import type { Commits } from './unchanged.js';

const WAY_PAST_A_MERGE = ' To get a new release pull request for that, run with version set.';

/** Whether anyone installs a package from its tag, and by the stability of that tag. */
function isInstalledFromTag({ package: { mirror, manifest } }: NewTag): boolean {
  const { type, 'minimum-stability': stability = 'stable' } = manifest.data;
  return type !== 'project' || (mirror !== undefined && stability === 'stable');
}

function explainFailure(resolution: Resolution, catalog: Catalog): Explanation {
  if (resolution.kind === 'fails') return explain(resolution.deadEnd, catalog);
  return {
    message: `no set of its siblings' versions was found in ${MOST_TRIES} tries.`,
    remedy: 'Narrow the constraints between them, or add uninstallable to ignore-rules.',
    path: ['require'],
  };
}

/** Why a new tag does not install, and whether that is this release's fault. */
async function judge(
  tag: NewTag,
  tagged: ReadonlySet<NewTag>,
  siblings: SiblingTags,
): Promise<(Explanation & { isExcused: boolean }) | undefined> {
  const strict = await siblings.resolve(tag, { tagged });
  if (strict.kind === 'installs') return undefined;
  const catalog = siblings.catalog({ tagged });
  const lenient = await siblings.resolve(tag, { tagged, isLenient: true });
  if (lenient.kind === 'installs') return { ...explainFailure(strict, catalog), isExcused: true };

  const last = await siblings.releaseBefore(tag);
  const before = last && (await siblings.resolve(last, { tagged: new Set() }));
  const explanation = explainFailure(lenient, catalog);
  if (!last || before?.kind === 'installs') return { ...explanation, isExcused: false };
  return {
    ...explanation,
    message: `${explanation.message} ${last.version.text} did not install either.`,
    isExcused: true,
  };
}

/** Reports the new tags that Composer could not install, and refuses the run unless each is excused. */
export async function checkInstallable(
  plan: ReleasePlan,
  { commits, skipped }: { commits: Commits; skipped: ReadonlySet<Mirror> },
  workspace: Workspace,
): Promise<void> {
  const { kind, releases, project } = plan;
  if (
    kind === 'resume' ||
    releases.length === 0 ||
    workspace.settings.ignoreRules.includes('uninstallable')
  )
    return;
  const files = await filesAt(workspace, commits);
  const siblings = new SiblingTags(
    workspace,
    await rereadProject(wholeProjectOf(plan), files),
    releases,
  );
  const tagged = siblings.taggedDespite(skipped);
  const folders = new Set(project.packages.map(({ folder }) => folder));

  const problems: FileProblem[] = [];
  for (const tag of [...tagged].filter(isInstalledFromTag)) {
    const found = folders.has(tag.package.folder) && (await judge(tag, tagged, siblings));
    if (!found) continue;
    const { file, bytes } = tag.package.manifest;
    // `split` only warns, since its tag is on origin already.
    const isRefused = !found.isExcused && kind !== 'split';
    problems.push({
      rule: 'uninstallable',
      kind: 'publish',
      source: 'manifest',
      severity: isRefused ? 'error' : 'warning',
      file,
      ...locate(decodeManifest(bytes), found.path),
      message: `Composer could not install ${describeTag(tag)}: ${found.message}`,
      remedy: found.remedy + (isRefused && kind === 'merged' ? WAY_PAST_A_MERGE : ''),
    });
  }
  await reportAndStop(problems, ({ severity }) => severity === 'error', files, workspace.reporter);
}
