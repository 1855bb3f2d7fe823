import { UserError } from '../../errors.js';
import {
  chooseWithChanges,
  chooseWithoutChanges,
  dependsOnChanges,
  type Choice,
} from '../../plan/versions/choose-version.js';
import { withDependents, type Decided } from '../../plan/versions/dependents.js';
import type { Facts, GroupFacts } from '../../plan/facts.js';
import { byChangesAlone, isAutomatic, type Request } from '../../plan/request.js';
import { hasGroups, type Group } from '../../project/project.js';
import type { Workspace } from '../../workspace/workspace.js';
import { History } from '../history/history.js';
import { findStarts } from '../history/last-release-commits.js';
import { readReleasedConstraints } from './released-constraints.js';
import type { Requests } from '../../plan/groups.js';

/** What each group's own changes, or the request, call for. */
export interface Choices {
  byGroup: ReadonlyMap<GroupFacts, Choice>;
  /** The changes since the last releases, if they had to be read. */
  history?: History;
}

export interface Decision {
  decided: Decided[];
  /** Why there is nothing to release, should that be so. */
  reason: string;
  history?: History;
}

/** Refuses a group whose mirrors have tags, none of which is from this branch. */
function requireStart({ group, onMirror }: GroupFacts): void {
  if (!onMirror || onMirror.source !== undefined) return;
  throw new UserError(
    `The changes of ${group.name} cannot be told: no commit of this branch has the content of ${onMirror.tag} on ${onMirror.mirror.repository}, or of a lower tag. Release it once with only and bump, or add those tags to ignore-tags.`,
  );
}

async function readHistory(
  workspace: Workspace,
  facts: Facts,
  groups: readonly GroupFacts[],
): Promise<History> {
  groups.forEach(requireStart);
  return History.read(workspace, facts, await findStarts(workspace, facts, groups));
}

async function chooseByChanges(
  { settings }: Workspace,
  history: History,
  { group, versions }: GroupFacts,
  request: Request,
): Promise<Choice> {
  for (;;) {
    const choice = chooseWithChanges(
      versions,
      { ...settings, ...request },
      history.changesOf(group.name),
    );
    if (!choice.cause || !(await history.pulls.clarify(choice.cause.commit))) return choice;
  }
}

/** Chooses each group's next version, reading the history and the API only when they matter. */
export async function chooseVersions(
  workspace: Workspace,
  facts: Facts,
  requests: Requests,
): Promise<Choices> {
  const unreachable = [...requests.keys()].flatMap((each) => each.unreachable ?? []);
  if (unreachable.length > 0) throw new UserError(unreachable.join('\n'));

  const isAlone = !hasGroups(facts.project);
  const asked = [...requests].map(([own, request]) => {
    const isNamed = request.only.length > 0 && !isAutomatic(request);
    if (!isNamed && !request.version) requireStart(own);
    const hasStart = !own.onMirror || own.onMirror.source !== undefined;
    const needsChanges = hasStart && dependsOnChanges(own.versions, request, isAlone);
    return {
      own,
      request,
      direct: needsChanges ? undefined : chooseWithoutChanges(own.versions, request),
    };
  });
  const open = asked.filter(({ direct }) => !direct);
  const history =
    open.length > 0
      ? await readHistory(
          workspace,
          facts,
          open.map(({ own }) => own),
        )
      : undefined;
  if (open.some(({ request }) => request.bump === 'auto')) await history?.pulls.load();

  const byGroup = new Map<GroupFacts, Choice>();
  for (const { own, request, direct } of asked) {
    const choice = direct ?? (history && (await chooseByChanges(workspace, history, own, request)));
    if (choice) byGroup.set(own, choice);
  }
  return { byGroup, history };
}

function versionsIn(byGroup: Choices['byGroup']): Decided[] {
  return [...byGroup].flatMap(([facts, { version, reason, isNamed }]) =>
    version ? [{ group: facts.group, facts, version, reason, isNamed }] : [],
  );
}

/** What the changes of groups that nobody asked for call for, since a patch must not carry a breaking one. */
async function chooseForDependents(
  workspace: Workspace,
  facts: Facts,
  groups: readonly GroupFacts[],
  known: History | undefined,
): Promise<Decided[]> {
  const isKnown = groups.every(({ group }) => known?.starts.has(group.name));
  const history = known && isKnown ? known : await readHistory(workspace, facts, groups);
  if (history !== known) await history.pulls.load();
  const request = byChangesAlone(workspace.settings.prerelease);
  const byGroup = new Map<GroupFacts, Choice>();
  for (const each of groups)
    byGroup.set(each, await chooseByChanges(workspace, history, each, request));
  return versionsIn(byGroup);
}

async function addDependents(
  workspace: Workspace,
  facts: Facts,
  { byGroup, history }: Choices,
): Promise<Decided[]> {
  const chosen = versionsIn(byGroup);
  if (chosen.length === 0) return [];
  const releasedOf = await readReleasedConstraints(workspace, facts, history?.starts);
  const asked = new Set<Group>();
  for (;;) {
    const decided = withDependents(facts, chosen, workspace.settings, releasedOf);
    const brought = new Set(
      decided.flatMap(({ group, isBroughtAlong }) => (isBroughtAlong ? group : [])),
    );
    const unasked = facts.groups.filter(({ group }) => brought.has(group) && !asked.has(group));
    if (unasked.length === 0) return decided;
    for (const { group } of unasked) asked.add(group);
    chosen.push(...(await chooseForDependents(workspace, facts, unasked, history)));
  }
}

/** The groups that the choices release, with those that depend on them. */
export async function decide(
  workspace: Workspace,
  facts: Facts,
  choices: Choices,
): Promise<Decision> {
  const { byGroup, history } = choices;
  const [only, other] = byGroup.values();
  return {
    decided: await addDependents(workspace, facts, choices),
    reason:
      only && !other
        ? only.reason
        : 'No group has a change that asks for a release. Use a release:<level> label, a "feat:" or "fix:" commit, or set bump and only.',
    history,
  };
}
