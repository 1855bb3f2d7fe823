import { throwTogether, UserError } from '../errors.js';
import type { History } from '../past/history/history.js';
import type { Facts, GroupFacts } from '../plan/facts.js';
import { requestsOf, type Requests } from '../plan/groups.js';
import { byChangesAlone, isAutomatic, type Request } from '../plan/request.js';
import {
  chooseWithChanges,
  chooseWithoutChanges,
  dependsOnChanges,
  type Choice,
} from '../plan/versions/choose-version.js';
import { withDependents, type Decided } from '../plan/versions/dependents.js';
import { hasGroups, type Group } from '../project/project.js';
import type { Reporter } from '../reporter.js';
import type { Workspace } from '../workspace/workspace.js';

/** All that it takes to decide versions. */
export type Deciding = Pick<Workspace, 'past' | 'settings'> & {
  reporter: Pick<Reporter, 'info' | 'notice'>;
};

/** What each group's own changes, or the request, call for. */
export interface Choices {
  byGroup: ReadonlyMap<GroupFacts, Choice>;
  /** The changes since the last releases, if they had to be read. */
  history?: History;
}

/** What a release would decide. */
export interface Forecast {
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
  deciding: Deciding,
  facts: Facts,
  groups: readonly GroupFacts[],
): Promise<History> {
  groups.forEach(requireStart);
  return deciding.past.historyOf(facts, groups);
}

async function chooseByChanges(
  { settings }: Deciding,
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
  deciding: Deciding,
  facts: Facts,
  requests: Requests,
): Promise<Choices> {
  throwTogether([...requests.keys()].flatMap((each) => each.unreachable ?? []));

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
          deciding,
          facts,
          open.map(({ own }) => own),
        )
      : undefined;
  if (open.some(({ request }) => request.bump === 'auto'))
    await history?.pulls.load(deciding.reporter);

  const byGroup = new Map<GroupFacts, Choice>();
  for (const { own, request, direct } of asked) {
    const choice = direct ?? (history && (await chooseByChanges(deciding, history, own, request)));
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
  deciding: Deciding,
  facts: Facts,
  groups: readonly GroupFacts[],
  known: History | undefined,
): Promise<Decided[]> {
  const isKnown = groups.every(({ group }) => known?.starts.has(group.name));
  const history = known && isKnown ? known : await readHistory(deciding, facts, groups);
  if (history !== known) await history.pulls.load(deciding.reporter);
  const request = byChangesAlone(deciding.settings.prerelease);
  const byGroup = new Map<GroupFacts, Choice>();
  for (const each of groups)
    byGroup.set(each, await chooseByChanges(deciding, history, each, request));
  return versionsIn(byGroup);
}

async function addDependents(
  deciding: Deciding,
  facts: Facts,
  { byGroup, history }: Choices,
): Promise<Decided[]> {
  const chosen = versionsIn(byGroup);
  if (chosen.length === 0) return [];
  const releasedOf = await deciding.past.constraintsOf(facts);
  const asked = new Set<Group>();
  for (;;) {
    const decided = withDependents(facts, chosen, deciding.settings, releasedOf);
    const brought = new Set(
      decided.flatMap(({ group, isBroughtAlong }) => (isBroughtAlong ? group : [])),
    );
    const unasked = facts.groups.filter(({ group }) => brought.has(group) && !asked.has(group));
    if (unasked.length === 0) return decided;
    for (const { group } of unasked) asked.add(group);
    chosen.push(...(await chooseForDependents(deciding, facts, unasked, history)));
  }
}

/** The groups that the choices release, with those that depend on them. */
export async function decide(
  deciding: Deciding,
  facts: Facts,
  choices: Choices,
): Promise<Forecast> {
  const { byGroup, history } = choices;
  const [only, other] = byGroup.values();
  return {
    decided: await addDependents(deciding, facts, choices),
    reason:
      only && !other
        ? only.reason
        : 'No group has a change that asks for a release. Use a release:<level> label, a "feat:" or "fix:" commit, or set bump and only.',
    history,
  };
}

/**
 * Decides what a release would, for every command. It checks no checkout and builds nothing.
 * `amend` changes the groups' own versions, before those that depend on them are added.
 */
export async function forecast(
  deciding: Deciding,
  facts: Facts,
  requests: Requests = requestsOf(facts, deciding.settings),
  amend: (computed: Choices) => Choices | Promise<Choices> = (computed) => computed,
): Promise<Forecast> {
  return decide(deciding, facts, await amend(await chooseVersions(deciding, facts, requests)));
}
