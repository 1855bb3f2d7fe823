import { connectMirrors, openMirror } from '../../context/repositories.js';
import { throwTogether } from '../../errors.js';
import { isPinnable } from '../../plan/edits/manifest-edits.js';
import type { Facts } from '../../plan/facts.js';
import { releaseOf } from '../../plan/plan.js';
import { linksIn, type Link, type PublishedVersions } from '../../plan/sibling-constraints.js';
import type { Decided } from '../../plan/versions/dependents.js';
import { mirrorsOf } from '../../project/project.js';
import type { Workspace } from '../../workspace/workspace.js';

/** Under `constraints: pin`, the versions on the mirrors of the siblings that are pinned and not released. */
export async function readPinnedVersions(
  workspace: Workspace,
  { project }: Facts,
  decided: readonly Decided[],
): Promise<PublishedVersions> {
  const isPinned = (link: Link): boolean =>
    isPinnable(link) && !!releaseOf(link.from, decided) && !releaseOf(link.to, decided);
  const links = workspace.settings.constraints === 'pin' ? linksIn(project).filter(isPinned) : [];
  const mirrors = mirrorsOf({ packages: links.map(({ to }) => to) });
  throwTogether([...(await connectMirrors(workspace, mirrors)).values()]);
  return new Map(
    mirrors.map((mirror) => [
      mirror.folder,
      openMirror(workspace, mirror)
        .versionTags()
        .map(({ version }) => version),
    ]),
  );
}
