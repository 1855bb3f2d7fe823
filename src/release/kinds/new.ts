import { withEdits, type Edits } from '../../files.js';
import type { Facts } from '../../plan/facts.js';
import { planNew } from '../../plan/kinds/new.js';
import { planNothing, type ReleasePlan, type Warn } from '../../plan/plan.js';
import { checkManifests } from '../../workspace/check-manifests.js';
import { filesAt, type Workspace } from '../../workspace/workspace.js';
import { checkCheckouts } from '../checks/check-checkouts.js';
import { checkLinkedVersions, checkVersions } from '../checks/check-version.js';
import { chooseVersions, decide } from '../versions/choose-versions.js';
import { readFacts, tagsIn } from '../facts/facts.js';
import { askForVersions } from '../versions/ask-user.js';
import { readReleaseFacts } from './new-release-facts.js';
import { requestsOf, type Answered } from '../../plan/groups.js';
import { askForNames } from '../versions/ask-for-names.js';

/** Finds the plan for a release that is committed and pushed, asking a person where there is one. */
export async function findNew(
  workspace: Workspace,
  atHead: Facts,
  warn: Warn,
  answered: Answered,
): Promise<ReleasePlan> {
  const { prompter } = workspace;
  await checkCheckouts(workspace, warn);
  const committed = await filesAt(workspace);
  const names: Edits = prompter
    ? await askForNames(prompter, atHead.project, committed)
    : new Map();
  const files = withEdits(committed, names);
  const facts = names.size > 0 ? await readFacts(workspace, tagsIn(atHead), files) : atHead;
  await checkManifests(facts.project, files, workspace);
  const computed = await chooseVersions(
    workspace,
    facts,
    requestsOf(facts, workspace.settings, answered),
  );
  const { choices, settings, areChangesShown } = prompter
    ? await askForVersions(prompter, workspace, facts, computed)
    : { choices: computed, settings: workspace.settings };

  const decision = await decide(workspace, facts, choices);
  if (decision.decided.length === 0) return planNothing(facts, decision.reason);
  await checkVersions(workspace, decision.decided);
  const plan = planNew(
    await readReleaseFacts(workspace, facts, files, decision),
    decision.decided,
    settings,
    names,
  );
  await checkLinkedVersions(workspace, plan);
  return { ...plan, areChangesShown };
}
