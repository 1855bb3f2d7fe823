import type { Facts } from '../../plan/facts.js';
import { discoverProject } from '../../project/discover.js';
import type { Workspace } from '../../workspace/workspace.js';
import { readFacts } from './facts.js';
import { readTags } from './tags.js';

/** Reads where each group stands, with the files as they are on disk. For commands that only report. */
export async function readWorkingCopyFacts(workspace: Workspace): Promise<Facts> {
  const { disk, layout } = workspace;
  return readFacts(workspace, await readTags(workspace, await discoverProject(disk, layout)), disk);
}
