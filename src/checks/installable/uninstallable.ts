import { decodeManifest } from '../../manifest/decode.js';
import type { Catalog } from '../../plan/install/catalog.js';
import { describeTag, explain, type Explanation } from '../../plan/install/explain.js';
import type { Resolution } from '../../plan/install/resolve.js';
import type { Release } from '../../plan/plan.js';
import type { Mirror, Project } from '../../project/project.js';
import { isEnabled } from '../../validate/finding.js';
import type { Workspace } from '../../workspace/workspace.js';
import type { FileFinding } from '../gate.js';
import { SiblingTags, type NewTag } from './sibling-tags.js';

/** Whether anyone installs a package from its tag, and by the stability of that tag. */
function isInstalledFromTag({ package: { mirror, manifest } }: NewTag): boolean {
  const { type, 'minimum-stability': stability = 'stable' } = manifest.data;
  return type !== 'project' || (mirror !== undefined && stability === 'stable');
}

function explainFailure(resolution: Resolution, catalog: Catalog): Explanation {
  if (resolution.kind === 'fails') return explain(resolution.deadEnd, catalog);
  return {
    message: "the search for a set of its siblings' versions gave up.",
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
  if (!last || before?.kind !== 'fails') return { ...explanation, isExcused: false };
  return {
    ...explanation,
    message: `${explanation.message} ${last.version.text} did not install either.`,
    isExcused: true,
  };
}

/** Finds the new tags that Composer could not install. `project` has the manifests that are to be tagged. */
export async function findUninstallable(
  { past, settings }: Pick<Workspace, 'past' | 'settings'>,
  project: Project,
  releases: readonly Pick<Release, 'group' | 'version'>[],
  skipped: ReadonlySet<Mirror>,
): Promise<FileFinding[]> {
  if (!isEnabled('uninstallable', settings)) return [];
  const siblings = new SiblingTags(past, project, releases);
  const tagged = siblings.taggedDespite(skipped);
  const findings: FileFinding[] = [];
  for (const tag of [...tagged].filter(isInstalledFromTag)) {
    const found = await judge(tag, tagged, siblings);
    if (!found) continue;
    const { file, bytes } = tag.package.manifest;
    findings.push({
      ...found,
      rule: 'uninstallable',
      file,
      text: decodeManifest(bytes),
      at: found.path,
      message: `Composer could not install ${describeTag(tag)}: ${found.message}`,
    });
  }
  return findings;
}
