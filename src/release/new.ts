import { withEdits, type Edits } from '../files.js';
import type { Facts } from '../plan/facts.js';
import { planNew } from '../plan/new.js';
import { planNothing, type ReleasePlan } from '../plan/plan.js';
import { checkManifests } from '../workspace/check-manifests.js';
import { filesAt, type Workspace } from '../workspace/workspace.js';
import { checkCheckouts } from './check-checkouts.js';
import { checkLinkedVersions, checkVersion } from './check-version.js';
import { decideVersion } from './decide.js';
import { readFacts } from './facts.js';
import { askForNames, interview } from './interview.js';
import { readReleaseFacts } from './release-facts.js';

/** Finds the plan for a release that is committed and pushed, asking a person where there is one. */
export async function findNew(workspace: Workspace, atHead: Facts): Promise<ReleasePlan> {
  const { prompter } = workspace;
  await checkCheckouts(workspace);
  const committed = await filesAt(workspace);
  const names: Edits = prompter
    ? await askForNames(prompter, atHead.project, committed)
    : new Map();
  const files = withEdits(committed, names);
  const facts = names.size > 0 ? await readFacts(workspace, atHead.tags, files) : atHead;
  await checkManifests(facts.project, files, workspace);
  const settings = prompter ? await interview(prompter, workspace, facts) : workspace.settings;

  const { version, reason, history } = await decideVersion(workspace, facts, settings);
  if (!version) return planNothing(facts.project, { reason, previous: facts.versions.last?.text });
  await checkVersion(workspace, facts, version);
  const all = await readReleaseFacts(workspace, facts, files, { version, history });
  const plan = planNew(all, { version, reason }, settings, names);
  await checkLinkedVersions(workspace, plan.sources, version);
  return plan;
}
