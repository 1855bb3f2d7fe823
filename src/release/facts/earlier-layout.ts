import path from 'node:path';
import { UserError } from '../../errors.js';
import type { Files } from '../../files.js';
import { tryReadObject } from '../../manifest/lenient.js';
import { relativePath } from '../../paths.js';
import { discoverProject, type IsLast } from '../../project/discover.js';
import type { Layout } from '../../project/layout.js';
import { ecosystemsIn, expandEntry } from '../../project/package-folders.js';
import { formerFolder, layoutThen, type MovedPackage } from '../../project/past.js';
import { withPackages, type Group, type Mirror, type Project } from '../../project/project.js';
import { CONFIG_FILE } from '../../settings/read-settings.js';
import { splitTargets } from '../../settings/setting-types.js';
import type { Version } from '../../version/version.js';
import { filesAt, type Workspace } from '../../workspace/workspace.js';

/** The mirrors that a layout gives in these files; none where the two do not fit. */
async function mirrorsIn(files: Files, layout: () => Layout): Promise<readonly Mirror[]> {
  try {
    return (await discoverProject(files, layout())).mirrors;
  } catch (error) {
    if (error instanceof UserError) return [];
    throw error;
  }
}

/** The mirrors that an earlier commit's own config file names. */
async function mirrorsOfOldConfig(workspace: Workspace, then: Files): Promise<readonly Mirror[]> {
  const { root, folder, settings, layout } = workspace;
  const file = relativePath(root, path.resolve(folder, settings.config ?? CONFIG_FILE));
  const bytes = await then.read(file);
  const written = (bytes && tryReadObject(bytes)?.['split-targets']) ?? [];
  return mirrorsIn(then, () => ({
    ...layout,
    packages: [],
    splitTargets: splitTargets.parse(written, file),
  }));
}

/** The project at HEAD, for a run about an earlier commit. The layout may name folders that only that one has. */
export async function readPresent(workspace: Workspace): Promise<Project> {
  const { layout } = workspace;
  const files = await filesAt(workspace);
  const isHere = (entry: string): boolean =>
    expandEntry(files, layout.directory, entry).some((folder) => files.kind(folder) !== undefined);
  const packages = layout.packages.filter(({ path }) => isHere(path));
  const splitTargets = layout.splitTargets.filter(({ folder }) => isHere(folder));
  const isEmpty =
    packages.length + splitTargets.length === 0 &&
    ecosystemsIn(files, layout.directory).length === 0;
  const main = { name: undefined, packages: [], tagPrefix: undefined, versionFiles: [] };
  if (isEmpty) return withPackages({ directory: layout.directory, groups: [main] }, []);
  return discoverProject(files, { ...layout, packages, splitTargets });
}

/**
 * The layout for the files of an earlier commit. Packages that came later are left out, and a
 * mirror follows its package to the folder that it was in.
 */
export async function readPastLayout(
  workspace: Workspace,
  then: Files,
): Promise<{ layout: Layout; moved: MovedPackage[] }> {
  const { layout, reporter } = workspace;
  const times = { then, now: await filesAt(workspace) };
  const project = await readPresent(workspace);
  const former = [
    ...(await mirrorsIn(then, () => layoutThen(layout, times, []))),
    // The old config file is used only for folders that are gone, since inputs may have overridden it.
    ...(await mirrorsOfOldConfig(workspace, then)).filter(({ folder }) => !times.now.kind(folder)),
  ];
  const moved: MovedPackage[] = [];
  for (const mirror of project.mirrors) {
    const each = project.packages.find((other) => other.mirror === mirror);
    if (!each) continue;
    const old =
      former.find(({ url }) => url === mirror.url)?.folder ?? (await formerFolder(each, times));
    if (old === undefined) {
      reporter.notice(`${mirror.repository} is left out, since ${each.path} was added later.`);
    } else if (old !== each.folder) {
      moved.push({ ...each, mirror, old });
    }
  }
  return { layout: layoutThen(layout, times, moved), moved };
}

/** Takes the versions of these tags for their groups' last releases. */
export function isOneOf(tags: readonly { group: Group; version: Version }[]): IsLast {
  return ({ normalized }, name) =>
    tags.some(({ group, version }) => group.name === name && version.normalized === normalized);
}
