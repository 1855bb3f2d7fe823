import { quote, UserError } from '../errors.js';
import type { Edits } from '../files.js';
import { joinPath } from '../paths.js';
import { decodeText } from '../text.js';
import { isAbove, type Version } from '../version/version.js';
import { updateChangelog } from './changes/changelog.js';
import type { Change } from './changes/changes.js';
import { writeNotes } from './changes/notes.js';
import { ChangeLog } from './changes/read-changes.js';
import { planEdits, readEditable } from './edits/edits.js';
import { canUseApi, originPage } from './hosting.js';
import { USUAL_CHANGELOG } from './options.js';
import type { Project } from './project.js';
import type { Session } from './session.js';
import { lastReleaseCommit, type Situation } from './situation.js';
import { highestReachable, type ReleaseTag } from './tags.js';

export interface Plan {
  project: Project;
  version: Version;
  tag: string;
  edits: Edits;
  notes: string;
}

interface Subject {
  version: Version;
  /** The commit being released, where that is not HEAD. */
  commit?: string;
  log?: ChangeLog;
}

/** A stable version's notes cover its prereleases too, so they start at the last stable tag. */
async function readNoteworthy(
  session: Session,
  situation: Situation,
  { version, commit, log }: Subject,
): Promise<{ changes: Change[]; previous: ReleaseTag | undefined }> {
  const { all, last } = situation.tags;
  const head = commit ?? session.main.repository.head;
  const isPromotion = last?.version.stage !== undefined && version.stage === undefined;
  const stable = all.filter((tag) => !tag.version.stage && isAbove(version, tag.version));
  const previous = isPromotion ? await highestReachable(session.main, stable, head) : last;
  const since = isPromotion ? previous?.commit : await lastReleaseCommit(session, situation);
  const { changes } = (!isPromotion && log) || (await ChangeLog.read(session, since, head));
  const tagged = new Map(all.map((tag) => [tag.commit, tag.version.text]));
  if (commit !== undefined) tagged.set(commit, version.text);
  const isReleaseCommit = (change: Change): boolean =>
    tagged.has(change.commit) && change.title.includes(tagged.get(change.commit) ?? '');
  return { changes: changes.filter((change) => !isReleaseCommit(change)), previous };
}

/** Gathers the files and the history, and has the pure planners work out the edits and the notes. */
export async function planRelease(
  session: Session,
  situation: Situation,
  subject: Subject,
): Promise<Plan> {
  const { options, directory, branch, tagNames } = session;
  const { project, tags } = situation;
  const { version } = subject;
  const tag = tagNames.nameFor(version, (tags.last ?? tags.all[0])?.name);
  const edits = planEdits(
    await readEditable(project, options.versionFiles),
    { version, branch },
    options,
  );

  const file = joinPath(directory, options.changelog);
  const isOff = options.changelog.toLowerCase() === 'none';
  const changelog = isOff ? undefined : (edits.get(file) ?? (await project.files.read(file)));
  if (!changelog && !isOff && options.changelog !== USUAL_CHANGELOG) {
    throw new UserError(
      `${quote(options.changelog)} in changelog is not a committed file. Commit it (empty is fine), or correct the path.`,
    );
  }
  const isShown =
    options.githubRelease || options.mirrorReleases || options.publish === 'pull-request';
  const plan = { project, version, tag, edits };
  if (!changelog && !subject.log && !(isShown && canUseApi(session))) return { ...plan, notes: '' };

  const { changes, previous } = await readNoteworthy(session, situation, subject);
  const input = { changes, tag, previousTag: previous?.name, page: originPage(session) };
  if (!changelog) return { ...plan, notes: writeNotes(input) };
  const { text, encode } = decodeText(changelog);
  const updated = updateChangelog(text, {
    ...input,
    version,
    date: new Date().toISOString().slice(0, 10),
  });
  if (updated.text !== text) edits.set(file, encode(updated.text));
  return { ...plan, notes: updated.notes ?? writeNotes(input) };
}
