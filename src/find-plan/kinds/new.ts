import { checkManifests } from '../../checks/manifests.js';
import { filesAt } from '../../context/repositories.js';
import { withEdits, type Edits } from '../../files.js';
import { readFacts, tagsIn } from '../../past/facts.js';
import { withWords, type Facts } from '../../plan/facts.js';
import { requestsOf, type Answered } from '../../plan/groups.js';
import { planNew } from '../../plan/kinds/new.js';
import { planNothing, type ReleasePlan, type Warn } from '../../plan/plan.js';
import type { Workspace } from '../../workspace/workspace.js';
import { askForNames, askForNotes, askForVersions, type Answers } from '../ask-user.js';
import { forecast, type Choices } from '../forecast.js';
import { checkCheckouts } from '../refusals/check-checkouts.js';
import { checkLinkedVersions, checkVersions } from '../refusals/check-version.js';
import { readReleaseFacts } from '../release-facts.js';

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
  let answers: Partial<Answers> = {};
  const ask = async (computed: Choices): Promise<Choices> => {
    if (prompter) answers = await askForVersions(prompter, workspace, facts, computed);
    return answers.choices ?? computed;
  };
  const decision = await forecast(
    workspace,
    facts,
    requestsOf(facts, workspace.settings, answered),
    ask,
  );
  const { settings = workspace.settings } = answers;
  if (decision.decided.length === 0) return planNothing(facts, decision.reason);
  await checkVersions(workspace, facts, decision.decided);
  const all = await readReleaseFacts(workspace, facts, files, decision);
  const plan = planNew(all, decision.decided, settings, names);
  await checkLinkedVersions(workspace, plan);
  const words = prompter && !settings.dryRun && (await askForNotes(prompter, plan.releases));
  return words && words.size > 0
    ? planNew(withWords(all, words), decision.decided, settings, names)
    : plan;
}
