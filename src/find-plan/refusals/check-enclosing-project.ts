import path from 'node:path';
import { UserError } from '../../errors.js';
import { relativePath } from '../../paths.js';
import { AFEEFA_PACKAGES, readLayout } from '../../project/layout.js';
import { findPackageFolders } from '../../project/package-folders.js';
import { CONFIG_FILE, readSettings } from '../../settings/read-settings.js';
import type { Workspace } from '../../workspace/workspace.js';

/** The package folders that the settings in a folder list; none where they cannot be read. */
async function foldersListedIn(
  folder: string,
  { root, run, readFile, disk }: Workspace,
): Promise<string[]> {
  try {
    const configuration = readSettings({ values: {}, describe: String }, folder, readFile);
    const layout = await readLayout(configuration, {
      root,
      folder,
      readFile,
      serverUrl: run.serverUrl,
    });
    return findPackageFolders(disk, layout).map((each) => each.folder);
  } catch (error) {
    if (error instanceof UserError) return [];
    throw error;
  }
}

/** Refuses to release a folder by itself that a project above lists, since its mirrors would be passed over. */
export async function checkEnclosingProject(workspace: Workspace): Promise<void> {
  const { root, layout, isProjectNamed, readFile } = workspace;
  if (isProjectNamed) return;
  for (let folder = workspace.folder; folder !== root && folder !== path.dirname(folder);) {
    folder = path.dirname(folder);
    const file = [CONFIG_FILE, AFEEFA_PACKAGES]
      .map((name) => path.join(folder, name))
      .find(readFile);
    if (
      file === undefined ||
      !(await foldersListedIn(folder, workspace)).includes(layout.directory)
    )
      continue;
    throw new UserError(
      `${layout.directory} is a package of the project in ${relativePath(root, file)}. Release from ${folder}, or set working-directory to "." to release this folder alone.`,
    );
  }
}
