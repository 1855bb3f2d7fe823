import { findProblems } from '../checks/find-problems.js';
import { projectOnDisk, type Context } from '../context/context.js';
import { unlessRefused, UserError } from '../errors.js';
import { diskFiles } from '../files.js';
import type { FileProblem } from '../validate/problem.js';
import { withWorkspace } from '../workspace/workspace.js';
import { encodeConfig, laterRun, tryConfig } from './configured.js';
import { PastReleases } from './past/past.js';
import type { Remotes } from './past/remotes.js';
import { joined, type Proposal } from './proposal.js';
import { proposeConfig } from './propose-config.js';
import type { Repository } from './repository.js';
import { settleProblems } from './settle-problems.js';
import { withoutRefused } from './valid-config.js';

/** The problems that `validate` finds, or why it cannot run. */
export function problemsOf(context: Context): Promise<FileProblem[] | UserError> {
  return unlessRefused(async () =>
    findProblems(await projectOnDisk(context), diskFiles(context.root), context.settings),
  );
}

/** Learns from the past where the repository can be opened, and goes by today's files otherwise. */
async function propose(
  context: Context,
  repository: Repository,
  remotes: Remotes,
): Promise<Proposal> {
  const { folder } = context;
  const learned = await unlessRefused(() =>
    withWorkspace(
      laterRun(context, undefined),
      async (workspace) => {
        await remotes.askOrigin(workspace);
        return proposeConfig(folder, repository, new PastReleases(workspace, remotes));
      },
      'report',
    ),
  );
  context.signal.throwIfAborted();
  if (!(learned instanceof UserError)) return learned;
  const remark = `PastReleases releases could not be read, so the config is a best guess. ${learned.message}`;
  return joined(await proposeConfig(folder, repository), { config: {}, remarks: [remark] });
}

/** Finds a config that every command accepts, with the settings that settle the first check. */
export async function findConfig(
  context: Context,
  repository: Repository,
  remotes: Remotes,
): Promise<Proposal> {
  const proposal = await withoutRefused(
    await propose(context, repository, remotes),
    async (config) => {
      const project = await tryConfig(context, config);
      return project instanceof UserError ? project.message : undefined;
    },
  );
  const problems = await problemsOf(laterRun(context, encodeConfig(proposal.config)));
  return problems instanceof UserError ? proposal : joined(proposal, settleProblems(problems));
}
