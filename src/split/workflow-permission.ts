import type { MirrorCommit } from './mirror/mirror-commit.js';
import type { MirrorJob } from './mirror-job.js';

const WORKFLOWS = '.github/workflows';

/** Says that GitHub wants more of the token, if the folder's workflows differ from those it holds. */
export async function workflowsAdvice(
  { source, folder, mirror, tree }: MirrorJob,
  held: MirrorCommit | undefined,
): Promise<string | undefined> {
  const setting = mirror.gitHubToken;
  if (setting === undefined) return undefined;
  const next = await source.treeById(tree).entry(WORKFLOWS);
  const last = held && (await (await mirror.treeAt(held)).entry(WORKFLOWS));
  if (next?.id === last?.id) return undefined;
  return `${mirror.remote.label} gets a change to ${WORKFLOWS} from ${folder.folder}, so ${setting} needs Workflows: write there (classic: the "workflow" scope). GitHub checks that only on the push.`;
}
