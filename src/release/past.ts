import path from 'node:path';
import { UserError } from '../errors.js';
import type { Files } from '../files.js';
import { tryReadObject } from '../manifest/lenient.js';
import { relativePath } from '../paths.js';
import { discoverProject } from '../project/discover.js';
import type { Layout } from '../project/layout.js';
import { formerFolder, layoutThen, type MovedPackage } from '../project/past.js';
import type { Mirror } from '../project/project.js';
import { CONFIG_FILE } from '../settings/read-settings.js';
import { splitTargets } from '../settings/setting-types.js';
import { filesAt, type Workspace } from '../workspace/workspace.js';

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
  // The layout may also name folders that only the earlier commit has.
  const today = layoutThen(layout, { then: times.now, now: then }, []);
  const project =
    today.splitTargets.length > 0 ? await discoverProject(times.now, today) : undefined;
  const former = [
    ...(await mirrorsIn(then, () => layoutThen(layout, times, []))),
    // Inputs may have replaced that file, so it speaks only for folders that are gone.
    ...(await mirrorsOfOldConfig(workspace, then)).filter(({ folder }) => !times.now.kind(folder)),
  ];
  const moved: MovedPackage[] = [];
  for (const mirror of project?.mirrors ?? []) {
    const each = project?.packages.find((other) => other.mirror === mirror);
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
