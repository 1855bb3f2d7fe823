import { describeScript, type Script } from '../context/scripts.js';
import { AnsweredNo } from '../context/prompter.js';
import { notesAsPlain } from '../plan/notes/plain-notes.js';
import { tagsOf, type Release, type ReleasePlan } from '../plan/plan.js';
import type { Workspace } from '../workspace/workspace.js';
import { allOf, describeStages, type DeliveryStage } from './delivery.js';
import { type Draft } from './draft.js';
import type { Outcome } from './outcome.js';
import type { Assets } from './assets.js';

const MOST_LINES = 30;

/** The step from the old version to the new one, over the first lines of its notes. */
function overview({ group, previous, version, notes }: Release): string {
  const step = `${group.name ?? 'Version'}: ${previous ?? 'unreleased'} → ${version.text}`;
  const lines = notesAsPlain(notes)
    .split('\n')
    .filter((line) => line.trim() !== '');
  const shown = lines.length > MOST_LINES ? [...lines.slice(0, MOST_LINES), '… and more'] : lines;
  return `\n${[step, ...shown].join('\n  ')}\n`;
}

/** Says what the plan is about, and why. */
export function announce(plan: ReleasePlan, workspace: Workspace): void {
  const { reporter, settings } = workspace;
  if (plan.idle?.reason !== undefined) reporter.notice(plan.idle.reason);
  if (plan.kind === 'split' && plan.mirrors.length === 0) {
    reporter.notice('No package in only has a mirror.');
  }
  for (const warning of plan.warnings ?? []) reporter.warning(warning);
  const releasing = settings.dryRun ? 'Dry run of' : 'Releasing';
  const verb = plan.kind === 'proposal' ? 'Proposing' : releasing;
  for (const { tag, reason, notes } of plan.releases) {
    if (notes !== '') reporter.notes?.(tag, notes);
    if (reason !== undefined)
      reporter.info(plan.kind === 'resume' ? reason : `${verb} ${tag}. ${reason}`);
  }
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

/** Lists what a real run would build and attach. */
export function describeBuild(
  scripts: readonly Script[],
  { due }: Assets,
  { reporter }: Workspace,
): void {
  for (const script of scripts) reporter.info(`Would run: ${describeScript(script)}`);
  for (const { file, release } of due) reporter.info(`Would attach to ${release.tag}: ${file}`);
}

/** Shows what a real run would do, and returns how each destination stands. */
export async function describe(
  plan: ReleasePlan,
  drafts: readonly Draft[],
  stages: readonly DeliveryStage[],
  workspace: Workspace,
): Promise<Outcome[]> {
  const { reporter, settings } = workspace;
  for (const path of drafts.some(({ source }) => source.build) ? settings.commitPaths : []) {
    reporter.info(`Would add to the commit: ${path}`);
  }
  await showChanges(plan, drafts, workspace);
  for (const release of plan.releases)
    if (release.notes !== '' && !release.areNotesInDiff) reporter.info(overview(release));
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
  for (const release of plan.releases) reporter.info(overview(release));
  describeStages(stages, reporter);
  const verb = plan.kind === 'proposal' ? 'Propose' : 'Publish';
  if (!(await prompter.confirm(`${verb} ${tagsOf(plan.releases)}?`))) throw new AnsweredNo();
}
