import { findProblems } from '../checks/manifests.js';
import { projectOnDisk, type Context } from '../context/context.js';
import { unlessRefused, UserError } from '../errors.js';
import { diskFiles } from '../files.js';
import type { JsonObject } from '../manifest/json.js';
import { asObject, asString } from '../manifest/json-values.js';
import { needsName } from '../project/project.js';
import { withWorkspace, type Workspace } from '../workspace/workspace.js';
import { encodeConfig, laterRun, tryConfig } from './configured.js';
import { PastReleases } from './past/past.js';
import type { Remotes } from './past/remotes.js';
import { joined, proposed, type ConfigProposal } from './proposal.js';
import { proposeConfig } from './propose-config.js';
import type { LocalFacts } from './repository.js';
import { settleProblems } from './settle-problems.js';

/** The config without each single line of a setting, and then without each setting. */
function* reductions(config: JsonObject): Generator<{ without: JsonObject; what: string }> {
  const omit = (object: JsonObject, key: string): JsonObject =>
    Object.fromEntries(Object.entries(object).filter(([name]) => name !== key));
  for (const [key, value] of Object.entries(config).reverse()) {
    const isList = Array.isArray(value);
    for (const line of isList ? value.toReversed() : Object.keys(asObject(value)).reverse()) {
      const rest = isList
        ? value.filter((each) => each !== line)
        : omit(asObject(value), asString(line));
      yield { without: { ...config, [key]: rest }, what: `${JSON.stringify(line)} in "${key}"` };
    }
  }
  for (const key of Object.keys(config).reverse())
    yield { without: omit(config, key), what: `"${key}"` };
}

/** Takes out of a proposal what would make every command refuse it, and says so. */
export async function withoutRefused(
  proposal: ConfigProposal,
  objection: (config: JsonObject) => Promise<string | undefined>,
): Promise<ConfigProposal> {
  const refusal = await objection(proposal.config);
  if (refusal === undefined) return proposal;
  for (const { without, what } of reductions(proposal.config)) {
    if ((await objection(without)) === refusal) continue;
    const remark = `Left out of the config, for you to add: ${what}. ${refusal}`;
    return withoutRefused({ config: without, remarks: [...proposal.remarks, remark] }, objection);
  }
  return proposal;
}

/** Learns from the past where the repository can be opened, and goes by today's files otherwise. */
async function propose(
  context: Context,
  repository: LocalFacts,
  remotes: Remotes,
): Promise<ConfigProposal> {
  const { folder } = context;
  const learn = async (workspace: Workspace): Promise<ConfigProposal> => {
    await remotes.askOrigin(workspace);
    return proposeConfig(folder, repository, new PastReleases(workspace, remotes));
  };
  const learned = await unlessRefused(() =>
    withWorkspace(laterRun(context, undefined), learn, 'report'),
  );
  context.signal.throwIfAborted();
  if (!(learned instanceof UserError)) return learned;
  const remark = `Past releases could not be read, so the config is a best guess. ${learned.message}`;
  return joined(await proposeConfig(folder, repository), proposed({}, remark));
}

/** Finds a config that every command accepts, with the settings that settle the first check. */
export async function findConfig(
  context: Context,
  repository: LocalFacts,
  remotes: Remotes,
): Promise<ConfigProposal> {
  const objection = async (config: JsonObject): Promise<string | undefined> => {
    const project = await tryConfig(context, config);
    return project instanceof UserError ? project.message : undefined;
  };
  const proposal = await withoutRefused(await propose(context, repository, remotes), objection);
  const settled = await unlessRefused(async () => {
    const later = laterRun(context, encodeConfig(proposal.config));
    const project = await projectOnDisk(later);
    const isUnpublished = (file: string): boolean =>
      project.packages.some((each) => each.manifest?.file === file && !needsName(each, project));
    const problems = await findProblems(project, diskFiles(later.root), later.settings);
    return settleProblems(problems, isUnpublished);
  });
  return settled instanceof UserError ? proposal : joined(proposal, settled);
}
