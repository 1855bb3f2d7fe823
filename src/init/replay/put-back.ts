import { groupBy } from '../../collections.js';
import type { Clone } from '../../git/clone.js';
import { SUBMODULE_MODE } from '../../git/objects/formats.js';
import { joinPath, within } from '../../paths.js';
import { decodeText } from '../../text.js';
import type { Version } from '../../version/version.js';
import type { Workspace } from '../../workspace/workspace.js';
import { namesVersion } from '../learn/changelog.js';
import { isChangelog, isLock, isManifest, looksBuilt, notesFolderOf } from '../past/file-kinds.js';
import type { MovedNumber } from '../past/moved-numbers.js';
import { readMovedNumbers, type PastRelease } from '../past/series.js';

/** A file that a release's own commits changed, by the ids of its content. A missing file has none. */
export interface Touched {
  before: string | undefined;
  after: string | undefined;
}

/** A commit that names the version may be this far before the tag. */
const COMMITS_SEARCHED = 30;
/** One that only speaks of releasing or building must be among these last ones. */
const COMMITS_NEAR_THE_TAG = 3;

const SPEAKS_OF_RELEASING =
  /\b(release[ds]?|prep(are)?|bump(ed)?|version|tag|(re)?buil[dt]|dist|assets|changelog)\b/i;
/** Also an update of a dependency, whose version may happen to be the project's. */
const IS_OTHER_WORK = /^(feat|fix|perf|refactor)\b|\bdeps\b|\bbump (?!version)\S+ from \d/i;

/** Whether a commit's subject says that it is part of making a release. */
export function isReleaseCommit(subject: string, version: Version, distance: number): boolean {
  if (IS_OTHER_WORK.test(subject)) return false;
  if (namesVersion(subject, version)) return true;
  const namesAnother = /\d+\.\d+|\bdependenc/i.test(subject);
  return distance < COMMITS_NEAR_THE_TAG && !namesAnother && SPEAKS_OF_RELEASING.test(subject);
}

async function changesOf(
  clone: Clone,
  commit: string,
  parent: string,
): Promise<[string, Touched][]> {
  const changes = await (await clone.treeAt(commit)).changesFrom(await clone.treeAt(parent));
  return changes
    .filter(({ before, after }) => ![before?.mode, after?.mode].includes(SUBMODULE_MODE))
    .map(({ path, before, after }) => [path, { before: before?.id, after: after?.id }]);
}

/** What a release's own commits did to each file that has not changed between them and the tag. */
async function readTouched(
  clone: Clone,
  { tag, files, previous }: PastRelease,
): Promise<Map<string, Touched>> {
  const range = [tag.commit, ...(previous ? [`^${previous.tag.commit}`] : [])];
  const flags = ['--no-merges', `--max-count=${COMMITS_SEARCHED}`, '--format=%H %P %s'];
  const lines = await clone.git.lines(['log', '--no-show-signature', ...flags, ...range, '--']);
  const touched = new Map<string, Touched>();
  for (const [distance, line] of lines.entries()) {
    const [commit = '', parent = '', ...words] = line.split(' ');
    if (parent === '' || !isReleaseCommit(words.join(' '), tag.version, distance)) continue;
    for (const [file, { before, after }] of await changesOf(clone, commit, parent)) {
      const tagged = files.entries.get(file)?.id;
      const later = touched.get(file);
      if (after === (later ? later.before : tagged)) touched.set(file, { before, after: tagged });
    }
  }
  return new Map([...touched].filter(([, { before, after }]) => before !== after));
}

/** Files as they were before a release edited them, from the repository root. One that it added is undefined. */
export type PutBack = Map<string, Uint8Array | undefined>;

/** A file that half of so many earlier releases edited too is one that releases edit. */
const RELEASES_COMPARED = 4;

const withoutVersions = (bytes: Uint8Array): string =>
  decodeText(bytes).text.replace(/v?\d[\w.+-]*|dev(-[\w./-]+)?/gi, '');

async function readBlob(clone: Clone, id: string | undefined): Promise<Buffer | undefined> {
  return id === undefined ? undefined : clone.trees().blob(id);
}

/** Whether more than versions and other numbers changed in a file. */
async function changesWords(clone: Clone, { before, after }: Touched): Promise<boolean> {
  const [old, current] = [await readBlob(clone, before), await readBlob(clone, after)];
  return !old || !current || withoutVersions(old) !== withoutVersions(current);
}

/** Whether a change is a release's doing, and not other work that came in the same commit. */
async function isPartOfReleasing(
  clone: Clone,
  [file, touched]: [string, Touched],
  { earlier, hasMoved }: { earlier: readonly Map<string, Touched>[]; hasMoved: boolean },
): Promise<boolean> {
  if (isChangelog(file) || notesFolderOf(file) || isLock(file) || looksBuilt(file)) return true;
  const before = earlier.flatMap((each) => each.get(file) ?? []);
  const isHabit = before.length > 0 && before.length * 2 >= earlier.length;
  if (!isHabit && !hasMoved && !isManifest(file)) return false;
  if (!(await changesWords(clone, touched))) return true;
  const alike = await Promise.all(before.map((each) => changesWords(clone, each)));
  return isHabit && alike.filter(Boolean).length * 2 >= earlier.length;
}

/** A file with the former version in the lines where a release wrote its own. */
function withFormerNumbers(bytes: Uint8Array, moved: readonly MovedNumber[]): Uint8Array {
  const { text, encode } = decodeText(bytes);
  const lines = text.split(/(?<=[\r\n])/).map((line) => {
    const own = moved.filter((each) => each.line === line.trimEnd());
    const byStart = new Map(own.map((each) => [each.start, each]));
    return [...byStart.values()]
      .sort((a, b) => b.start - a.start)
      .reduce(
        (edited, { start, text: number, former }) =>
          edited.slice(0, start) + former + edited.slice(start + number.length),
        line,
      );
  });
  return encode(lines.join(''));
}

/**
 * Undoes in a tag's files what its release did. A tag often sits on a merge or a later commit, so
 * the versions are put back by the tag before, and the rest by the commits that speak of the release.
 */
export async function putBack(
  workspace: Workspace,
  [release, ...older]: readonly [PastRelease, ...PastRelease[]],
): Promise<PutBack> {
  const { main, layout } = workspace;
  const whole = (await readMovedNumbers(workspace, release)).filter(
    (each) => each.precision === 'whole',
  );
  const moved = groupBy(whole, ({ file }) => joinPath(layout.directory, file));
  const files: PutBack = new Map();
  for (const [file, numbers] of moved) {
    const bytes = await release.files.read(file);
    if (bytes) files.set(file, withFormerNumbers(bytes, numbers));
  }

  const compared = older.slice(0, RELEASES_COMPARED).filter(({ previous }) => previous);
  const all = await Promise.all(compared.map((each) => readTouched(main, each)));
  const earlier = all.filter(({ size }) => size > 0);
  for (const change of await readTouched(main, release)) {
    const [file, { before }] = change;
    const isInProject = within(layout.directory, file) !== undefined;
    if (
      isInProject &&
      (await isPartOfReleasing(main, change, { earlier, hasMoved: moved.has(file) }))
    )
      files.set(file, await readBlob(main, before));
  }
  return files;
}
