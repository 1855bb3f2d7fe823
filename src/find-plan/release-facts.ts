import { readEditable } from '../context/editable.js';
import { originPage, serverHost } from '../context/host.js';
import { connectMirrors, openMirror } from '../context/repositories.js';
import { messageOf, quote, throwTogether, unlessRefused, UserError } from '../errors.js';
import type { Files } from '../files.js';
import type { JsonValue } from '../manifest/json.js';
import type { History } from '../past/history/history.js';
import { joinPath } from '../paths.js';
import { withoutReleaseCommits, type Change } from '../plan/changes/changes.js';
import { isPinnable } from '../plan/edits/manifest-edits.js';
import type { Checkout, Facts, GroupFacts, ReleaseFacts, ReleaseTag } from '../plan/facts.js';
import type { ChangelogFile } from '../plan/notes/changelog/document.js';
import { outlineOf } from '../plan/notes/changelog/outline.js';
import type { NotesFacts } from '../plan/notes/plan-notes.js';
import { type Categories, readCategories } from '../plan/notes/sections.js';
import { releaseOf } from '../plan/plan.js';
import { linksIn, type Link, type PublishedVersions } from '../plan/sibling-constraints.js';
import type { Decided } from '../plan/versions/dependents.js';
import { folderOf } from '../project/groups.js';
import { mirrorsOf, type Group, type GroupName } from '../project/project.js';
import { USUAL_CHANGELOG } from '../settings/choices.js';
import { decodeText } from '../text.js';
import { isAbove } from '../version/version.js';
import type { Workspace } from '../workspace/workspace.js';
import type { Forecast } from './forecast.js';

/** Under `constraints: pin`, the versions on the mirrors of the siblings that are pinned and not released. */
async function readPinnedVersions(
  workspace: Workspace,
  { project }: Facts,
  decided: readonly Decided[],
): Promise<PublishedVersions> {
  const isPinned = (link: Link): boolean =>
    isPinnable(link) && !!releaseOf(link.from, decided) && !releaseOf(link.to, decided);
  const links = workspace.settings.constraints === 'pin' ? linksIn(project).filter(isPinned) : [];
  const mirrors = mirrorsOf({ packages: links.map(({ to }) => to) });
  throwTogether([...(await connectMirrors(workspace, mirrors)).values()]);
  return new Map(
    mirrors.map((mirror) => [
      mirror.folder,
      openMirror(workspace, mirror)
        .versionTags()
        .map(({ version }) => version),
    ]),
  );
}

/** The usual changelog's name as the folder spells it, such as `changelog.md`. */
function usualNameIn(files: Files, folder: string): string {
  const names = files
    .list(folder)
    .filter((name) => name.toLowerCase() === USUAL_CHANGELOG.toLowerCase());
  return names.includes(USUAL_CHANGELOG) ? USUAL_CHANGELOG : (names[0] ?? USUAL_CHANGELOG);
}

/** Reads the changelog that the setting `changelog` names in a folder. Only the usual one may be absent. */
export async function readChangelog(
  files: Files,
  folder: string,
  name: string,
): Promise<ChangelogFile | undefined> {
  if (name.toLowerCase() === 'none') return undefined;
  const isUsual = name === USUAL_CHANGELOG;
  const file = joinPath(folder, isUsual ? usualNameIn(files, folder) : name);
  const bytes = await files.read(file);
  if (!bytes) {
    if (isUsual) return undefined;
    throw new UserError(
      `${quote(name)} in changelog is not a committed file. Commit it (empty is fine), or correct the path.`,
    );
  }
  if (bytes.length === 0) return { file, bytes };
  const { fromMarkdown } = await import('mdast-util-from-markdown');
  return { file, bytes, outline: outlineOf(decodeText(bytes).text, fromMarkdown) };
}

export function changelogOf(
  { settings }: Workspace,
  { project }: Pick<Facts, 'project'>,
  group: Group,
  files: Files,
): Promise<ChangelogFile | undefined> {
  const folder = folderOf(group, project);
  if (folder === undefined) return Promise.resolve(undefined);
  const followsSetting = group.name === undefined || settings.changelog.toLowerCase() === 'none';
  return readChangelog(files, folder, followsSetting ? settings.changelog : USUAL_CHANGELOG);
}

/**
 * Where a group stood at the start of its notes. A stable version's cover its prereleases too. A version
 * that was only declared has had no notes, so with nothing new since, they go back to the last tag.
 */
async function startOfNotes(
  { past }: Workspace,
  all: Facts,
  { version, facts }: Decided,
): Promise<GroupFacts> {
  const { group, tags, versions, onMirror } = facts;
  if (tags.last?.version.stage && !version.stage)
    return past.beforePrereleases(all, facts, version);
  const isDeclared = !onMirror && versions.last && isAbove(versions.last, tags.last?.version);
  if (!isDeclared || group.name !== undefined) return facts;
  const hasNews = (await past.historyOf(all, [facts])).changesOf(group.name).length > 0;
  return hasNews ? facts : { ...facts, versions: { ...versions, last: tags.last?.version } };
}

function noteworthy(
  { version, facts }: Decided,
  changes: readonly Change[],
  commit: string,
): Change[] {
  // A merged release pull request is a release commit too, although it has no tag yet.
  const isMerged = facts.proposed?.normalized === version.normalized;
  const releases: Pick<ReleaseTag, 'commit' | 'version'>[] = [
    ...facts.tags.all,
    ...(isMerged ? [{ commit, version }] : []),
  ];
  return withoutReleaseCommits(changes, releases);
}

/** Reads `.github/release.yml`. One that cannot be followed is passed over, since notes never stop a release. */
async function readLayout({ reporter }: Workspace, files: Files): Promise<Categories | undefined> {
  const file = ['.github/release.yml', '.github/release.yaml'].find((each) => files.kind(each));
  const bytes = file && (await files.read(file));
  if (!bytes) return undefined;
  const { parse } = await import('yaml');
  try {
    const options = { schema: 'failsafe', logLevel: 'error' } as const;
    return readCategories(parse(decodeText(bytes).text, options) as JsonValue);
  } catch (error) {
    const [cause] = messageOf(error).split(/:?\n/);
    reporter.warning(`The notes do not follow ${file}. Mend this in it: ${cause}`);
    return undefined;
  }
}

/** Reads the labels for the notes alone, which are not worth a failure. */
async function loadLabels({ reporter }: Workspace, history: History): Promise<void> {
  const failure = await unlessRefused(() => history.pulls.load(reporter));
  if (failure) reporter.warning(`The notes are not arranged by label. ${failure.message}`);
}

/** The changes for each group's notes. The history is read again only for what `known` does not cover. */
async function readNoteworthy(
  workspace: Workspace,
  facts: Facts,
  { decided, history: known }: Pick<Forecast, 'decided' | 'history'>,
  { needsLabels }: { needsLabels: boolean },
): Promise<Map<GroupName, NotesFacts['history']>> {
  const from = new Map<Decided, GroupFacts>();
  for (const each of decided) from.set(each, await startOfNotes(workspace, facts, each));
  const isKnown = (each: Decided): boolean =>
    from.get(each) === each.facts && !!known?.starts.has(each.group.name);
  const unread = decided.filter((each) => !isKnown(each)).flatMap((each) => from.get(each) ?? []);
  const fresh = unread.length > 0 ? await workspace.past.historyOf(facts, unread) : undefined;
  for (const history of needsLabels ? [known, fresh] : [])
    if (history) await loadLabels(workspace, history);
  return new Map(
    decided.map((each) => {
      const changes = (isKnown(each) ? known : fresh)?.changesOf(each.group.name) ?? [];
      const previousTag = from.get(each)?.tags.last?.name;
      return [each.group.name, { changes: noteworthy(each, changes, facts.commit), previousTag }];
    }),
  );
}

/** Reads the rest of what a new release is planned from. */
export async function readReleaseFacts(
  workspace: Workspace,
  facts: Facts,
  files: Files,
  next: Pick<Forecast, 'decided' | 'history'>,
): Promise<ReleaseFacts> {
  const { main, branch, run } = workspace;
  const { decided } = next;
  const editable = await readEditable(workspace, facts.project, files);
  const layout = await readLayout(workspace, files);
  const histories = await readNoteworthy(workspace, facts, next, { needsLabels: !!layout });
  const notes = new Map<GroupName, Pick<NotesFacts, 'history' | 'changelog'>>();
  for (const { group } of decided) {
    const history = histories.get(group.name) as NotesFacts['history'];
    notes.set(group.name, {
      history,
      changelog: await changelogOf(workspace, facts, group, files),
    });
  }
  const page = originPage(workspace);
  const linked = workspace.linked.map(async (clone): Promise<Checkout> => {
    const { head, branch } = clone.repository;
    return { path: clone.path, commit: head, branch, refs: await clone.refs() };
  });
  return {
    ...facts,
    checkouts: [
      { path: main.path, commit: facts.commit, branch, refs: await main.refs() },
      ...(await Promise.all(linked)),
    ],
    editable,
    notes,
    layout,
    page,
    pullPath: page ? (await serverHost(workspace)).pullPath : undefined,
    today: new Date().toISOString().slice(0, 10),
    runId: run.runId,
    releasedOf: await workspace.past.constraintsOf(facts),
    published: await readPinnedVersions(workspace, facts, decided),
    lastReleases: await workspace.past.baselines(
      facts,
      decided.map((each) => each.facts),
    ),
  };
}
