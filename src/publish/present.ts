import { describeStep } from '../context/composer-lines.js';
import { AnsweredNo } from '../context/prompter.js';
import { tagNamesOf } from '../plan/groups.js';
import { notesAsMarkdown, notesAsPlain } from '../plan/notes/plain-notes.js';
import { tagsOf, type Release, type ReleasePlan } from '../plan/plan.js';
import { hasGroups } from '../project/project.js';
import type { Workspace } from '../workspace/workspace.js';
import { allOf, describeStages, type DeliveryStage } from './delivery.js';
import { stepsOf, type Draft } from './draft.js';
import type { Outcome } from './outcome.js';

const MOST_LINES = 30;

/** The commits since the previous release, as far as the clone has them. */
async function commitTitles(
  { group, previous }: Release,
  { main, settings }: Workspace,
): Promise<string> {
  const { tags } = await main.refs();
  const known = tagNamesOf(group, settings).versionTags(tags.keys());
  const last = tags.get(known.find(({ version }) => version.text === previous)?.name ?? '');
  if (previous !== undefined && !last) return '';
  const range = [main.repository.head, ...(last ? [`^${last.commit}`] : [])];
  const flags = ['--no-merges', '--no-show-signature', '--format=- %s'];
  return (
    await main.git.pipe(['log', ...flags, '-n', `${MOST_LINES + 1}`, ...range, '--'])
  ).toString();
}

/** The first lines of the notes or, without any, of the list of commits, as plain text. */
async function briefChanges(release: Release, workspace: Workspace): Promise<string[]> {
  const changes =
    notesAsPlain(release.notes) || (await commitTitles(release, workspace).catch(() => ''));
  const lines = changes.split('\n').filter((line) => line.trim() !== '');
  return lines.length > MOST_LINES ? [...lines.slice(0, MOST_LINES), '… and more'] : lines;
}

/** The step from the old version to the new one, over its changes. */
function overview({ group, previous, version }: Release, changes: readonly string[]): string {
  const step = `${group.name ?? 'Version'}: ${previous ?? 'unreleased'} → ${version.text}`;
  return `\n${[step, ...changes].join('\n  ')}\n`;
}

/** Hands the notes to a door that shows them. For a lone release without any, its commits stand in. */
async function reportNotes(
  { kind, project, releases }: ReleasePlan,
  workspace: Workspace,
): Promise<void> {
  const { reporter } = workspace;
  if (!reporter.notes) return;
  const listsCommits = kind === 'new' && !hasGroups(project);
  for (const release of releases) {
    const commits =
      release.notes === '' && listsCommits ? await briefChanges(release, workspace) : [];
    const notes = release.notes || notesAsMarkdown(commits.join('\n'));
    if (notes !== '') reporter.notes(release.tag, notes);
  }
}

/** Says what the plan is about, and why. */
export async function announce(plan: ReleasePlan, workspace: Workspace): Promise<void> {
  const { reporter, settings } = workspace;
  if (plan.idle?.reason !== undefined) reporter.notice(plan.idle.reason);
  if (plan.kind === 'split' && plan.mirrors.length === 0) {
    reporter.notice('No package in only has a mirror.');
  }
  for (const warning of plan.warnings ?? []) reporter.warning(warning);
  const releasing = settings.dryRun ? 'Dry run of' : 'Releasing';
  const verb = plan.kind === 'proposal' ? 'Proposing' : releasing;
  for (const { tag, reason } of plan.releases) {
    if (reason !== undefined)
      reporter.info(plan.kind === 'resume' ? reason : `${verb} ${tag}. ${reason}`);
  }
  await reportNotes(plan, workspace);
}

async function showDiff(
  { source, clone, commit, next }: Draft,
  { reporter }: Workspace,
): Promise<void> {
  const folder = clone.path === '.' ? '' : `${clone.path}/`;
  const prefixes = [`--src-prefix=a/${folder}`, `--dst-prefix=b/${folder}`];
  const show = async (from: string, to: string): Promise<void> =>
    reporter.diff((await clone.git.pipe(['diff-tree', '-p', ...prefixes, from, to])).toString());
  if (commit !== source.commit) await show(source.commit, commit);
  else reporter.info(`Nothing needs editing${folder && ` in ${folder}`}, so there is no commit.`);
  if (next === undefined) return;
  reporter.info('After the tag, a further commit changes this:');
  await show(commit, next);
}

async function showChanges(
  plan: ReleasePlan,
  drafts: readonly Draft[],
  workspace: Workspace,
): Promise<void> {
  const built = drafts.filter(({ source }) => source.build);
  if (built.length === 0) return;
  await workspace.reporter.group(`Changes for ${tagsOf(plan.releases)}`, async () => {
    for (const draft of built) await showDiff(draft, workspace);
  });
}

/** Shows what a real run would do, and returns how each destination stands. */
export async function describe(
  plan: ReleasePlan,
  drafts: readonly Draft[],
  stages: readonly DeliveryStage[],
  workspace: Workspace,
): Promise<Outcome[]> {
  const { reporter, settings } = workspace;
  const steps = stepsOf(plan, workspace);
  for (const step of steps) reporter.info(`Would run: ${describeStep(step)}`);
  for (const path of drafts.some(({ source }) => source.build) ? settings.commitPaths : []) {
    reporter.info(`Would add to the commit: ${path}`);
  }
  await showChanges(plan, drafts, workspace);
  describeStages(stages, reporter);
  return allOf(stages).map(({ before }) => before);
}

/** Shows the changes and, on a terminal, asks before a version is spent. Throws `AnsweredNo` on a no. */
export async function confirm(
  plan: ReleasePlan,
  drafts: readonly Draft[],
  stages: readonly DeliveryStage[],
  workspace: Workspace,
): Promise<void> {
  const { prompter, reporter } = workspace;
  await showChanges(plan, drafts, workspace);
  if (!prompter || plan.kind === 'resume' || plan.releases.length === 0) return;
  for (const release of plan.releases) {
    const isShown = plan.areChangesShown ?? release.areNotesInDiff;
    reporter.info(overview(release, isShown ? [] : await briefChanges(release, workspace)));
  }
  describeStages(stages, reporter);
  const verb = plan.kind === 'proposal' ? 'Propose' : 'Publish';
  if (!(await prompter.confirm(`${verb} ${tagsOf(plan.releases)}?`))) throw new AnsweredNo();
}
