import type { Context } from '../context/context.js';
import { mirrorsInNeed, type Ending, type GroupStatus } from '../result.js';
import type { Facts, GroupFacts } from '../plan/facts.js';
import { withoutReleaseCommits, type Change } from '../plan/changes/changes.js';
import type { History } from '../past/history/history.js';
import { withWorkspace, type Workspace } from '../workspace/workspace.js';
import { type FileFinding, gate, problemsIn } from '../checks/gate.js';
import { checkManifests } from '../checks/manifests.js';
import { judgeOfWorkingCopy } from '../checks/working-copy.js';
import { mapEach } from '../concurrency.js';
import { unlessRefused, UserError } from '../errors.js';
import { findMirrorStates } from '../find-plan/mirror-states.js';
import { type Preview, previewIn } from '../find-plan/preview.js';
import { inspectPackage } from './inspect.js';
import { statusScreen } from './status-screen.js';
import { ownerFinder } from '../project/groups.js';

/** The names of a group's packages whose files differ from those at the start of its changes. */
async function touchedPackages(
  { main }: Workspace,
  { project, commit }: Facts,
  { group }: GroupFacts,
  { start, changes }: { start: string | undefined; changes: readonly Change[] },
): Promise<string[]> {
  if (changes.length === 0) return [];
  const before = start === undefined ? undefined : await main.treeAt(start);
  const files = (await (await main.treeAt(commit)).changesFrom(before)).map(({ path }) => path);
  const places = [...files, ...changes.flatMap(({ repository }) => repository ?? [])];
  const touched = new Set(places.map(ownerFinder(project)).map((owner) => owner?.folder));
  return group.packages
    .filter(({ folder }) => touched.has(folder))
    .map(({ name, path }) => name ?? path);
}

async function readGroups(
  workspace: Workspace,
  { facts, due = [], history }: Preview & { facts: Facts },
): Promise<GroupStatus[]> {
  const groups = facts.groups.filter(({ group }) => group.packages.length > 0);
  const known = groups.filter(({ unreachable }) => !unreachable);
  const isRead = known.every(({ group }) => history?.starts.has(group.name));
  const read: History = history && isRead ? history : await workspace.past.historyOf(facts, known);
  return mapEach(groups, async (each) => {
    const { name } = each.group;
    const changes = withoutReleaseCommits(read.changesOf(name), each.tags.all);
    const next = due.find(({ group }) => group === each.group);
    return {
      group: name ?? null,
      lastVersion: each.versions.last?.text ?? null,
      nextVersion: next?.version.text ?? null,
      reason: next?.reason ?? null,
      changes: changes.map(({ title, commit, pull }) => ({
        title,
        commit,
        pullRequest: pull ?? null,
      })),
      packages: await touchedPackages(workspace, facts, each, {
        start: read.starts.get(name),
        changes,
      }),
    };
  });
}

/** Reports what a release would find. True if that would stop it. */
async function reportFindings(
  workspace: Workspace,
  facts: Facts,
  findings: readonly FileFinding[],
): Promise<boolean> {
  const { disk, settings } = workspace;
  const verdicts = [
    await unlessRefused(() => checkManifests(facts.project, disk, workspace)),
    await unlessRefused(() => gate(problemsIn(findings, settings), disk, workspace)),
  ];
  return verdicts.some((each) => each instanceof UserError);
}

async function status(workspace: Workspace): Promise<Ending> {
  const { reporter, settings, past } = workspace;
  const offline = await past.allowLocalTags('origin');
  if (offline && workspace.main.isShallow) throw offline;
  if (offline) reporter.warning(`Going by the local tags and branches. ${offline.message}`);

  // The screen says all that these would say on their way.
  const quiet = { ...workspace, reporter: { ...reporter, info() {}, notice() {} } };
  const preview = await previewIn(quiet);
  const { facts, versions, due = [] } = preview;
  const [groups, mirrors, findings, released] = await Promise.all([
    readGroups(workspace, preview),
    findMirrorStates(workspace, facts),
    judgeOfWorkingCopy(quiet, facts).then((judge) => judge(due)),
    past.versionsOfPackages(facts),
  ]);
  const packages = facts.project.packages.map((each) => {
    const described = inspectPackage(each, released.get(each));
    const report = each.mirror && mirrors.get(each.mirror);
    return { ...described, split: described.split && { ...described.split, ...report } };
  });
  const result = { ...versions, groups, packages };

  const screen = statusScreen(result);
  const { heading = (line: string) => reporter.info(line) } = reporter;
  for (const part of screen.parts) {
    heading(part.heading);
    reporter.info([...part.lines, ''].join('\n'));
  }
  const isRefused = await reportFindings(workspace, facts, findings);
  const isWrong = isRefused || mirrorsInNeed(packages).length > 0;
  const next =
    isRefused && mirrorsInNeed(packages).length === 0
      ? 'Mend the findings above, which would stop a release.'
      : screen.next;
  if (settings.strict && isWrong) return { result, failures: [new UserError(next)] };
  heading(next);
  return { result };
}

export default function statusCommand(context: Context): Promise<Ending> {
  return withWorkspace(context, status, 'compare');
}
