import type { Group, GroupName, Project } from '../../project/project.js';
import type { Settings } from '../../settings/settings.js';
import type { KnownVersions } from '../../version/next-version.js';
import type { Version } from '../../version/version.js';
import type { PublishedVersions } from '../sibling-constraints.js';
import type { Editable } from './apply-edits.js';
import { listVersionFiles } from './version-files.js';

/** What the edits of one release are planned from. */
export interface EditFacts {
  project: Project;
  editable: Editable;
  branch: string | undefined;
  releases: readonly { group: Group; version: Version }[];
  /** For each group, by its name. */
  known: ReadonlyMap<GroupName, KnownVersions>;
  published?: PublishedVersions;
}

/** A group's version files, going by the files that were read. */
export function versionFilesOf(
  { project, editable }: EditFacts,
  group: Group,
  settings: Settings,
): ReturnType<typeof listVersionFiles> {
  const files = {
    kind: (file: string) => (editable.contents.has(file) ? ('file' as const) : undefined),
  };
  return listVersionFiles(files, project, group, settings.versionFiles);
}
