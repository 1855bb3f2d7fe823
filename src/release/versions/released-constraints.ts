import { asString, valueAt } from '../../manifest/json-values.js';
import { tryReadObject } from '../../manifest/lenient.js';
import { isOutside } from '../../paths.js';
import { isBetweenGroups } from '../../plan/versions/dependents.js';
import type { Facts } from '../../plan/facts.js';
import { linksIn, type Link, type ReleasedConstraints } from '../../plan/sibling-constraints.js';
import type { Workspace } from '../../workspace/workspace.js';
import type { Starts } from '../history/last-release-commits.js';

/** Reads the constraints between groups as each group's last release has them, where the clone holds that. */
export async function readReleasedConstraints(
  { main }: Workspace,
  { project, groups }: Facts,
  starts: Starts | undefined,
): Promise<ReleasedConstraints> {
  const commits = new Map(
    groups.map(({ group, tags }) => [group.name, tags.last?.commit ?? starts?.get(group.name)]),
  );
  const objectOf = ({ from }: Link): string => `${commits.get(from.group)}:${from.manifest.file}`;
  const links = linksIn(project)
    .filter(isBetweenGroups)
    .filter(({ from }) => commits.get(from.group) !== undefined && !isOutside(from.folder));
  const names = [...new Set(links.map(objectOf))];
  const blobs = await main.objects.reader.readAll(names);
  const manifests = new Map(
    blobs.map((blob, index) => [names[index], blob && tryReadObject(blob.content)]),
  );
  return (link) =>
    asString(valueAt(manifests.get(objectOf(link)) ?? {}, [link.map, link.name])) || undefined;
}
