import { groupBy } from '../../collections.js';
import { memoize, memoizeWeakly } from '../../concurrency.js';
import type { Clone } from '../../git/clone.js';
import { SUBMODULE_MODE } from '../../git/objects/formats.js';
import { joinPath, within } from '../../paths.js';
import { decodeText } from '../../text.js';
import { textOf } from '../import/find-imports.js';
import {
  isChangelog,
  isLock,
  isManifest,
  isWorkflow,
  looksBuilt,
  notesFolderOf,
} from '../past/file-kinds.js';
import {
  changedLinesIn,
  linesNaming,
  namesVersion,
  trimmedLines,
  type MovedNumber,
} from '../past/moved-numbers.js';
import {
  kindOf,
  readChangesOf,
  readMovedNumbers,
  type PastRelease,
  type Series,
} from '../past/series.js';

/** A file that changed shortly before a tag, by the ids of its content. A missing file has none. */
interface Touched {
  before: string | undefined;
  after: string | undefined;
  /** Whether that was in a commit which names the version, in its subject or in what it adds. */
  isNamed: boolean;
}

/** A commit that names the version may be this far before the tag, and any other among the last few. */
const COMMITS_SEARCHED = 30;
const COMMITS_NEAR_THE_TAG = 3;

/** Its version may happen to be the project's. */
const UPDATES_DEPENDENCY = /\bdeps\b|\bbump (?!version)\S+ from \d/i;

/** The lines that name a release's version and that the tag before lacks, by file. */
async function readNaming(release: PastRelease): Promise<Map<string, string[]>> {
  const found = [...(await readChangesOf(release))].map(
    ([file, lines]) =>
      [joinPath(release.directory, file), linesNaming(lines, release.tag.version)] as const,
  );
  return new Map(found.filter(([file, lines]) => lines[0] && !isLock(file) && !isWorkflow(file)));
}

/** What the commits before a tag did to each file that has not changed between them and the tag. */
async function touchedBy(release: PastRelease, clone: Clone): Promise<Map<string, Touched>> {
  const { tag, files, previous } = release;
  const naming = await readNaming(release);
  const range = [tag.commit, ...(previous ? [`^${previous.tag.commit}`] : [])];
  const flags = ['--no-merges', `--max-count=${COMMITS_SEARCHED}`, '--format=%H %P %s'];
  const log = await clone.git.lines(['log', '--no-show-signature', ...flags, ...range, '--']);
  const touched = new Map<string, Touched>();
  for (const [distance, line] of log.entries()) {
    const [commit = '', parent = '', ...words] = line.split(' ');
    const subject = words.join(' ');
    if (parent === '' || UPDATES_DEPENDENCY.test(subject)) continue;
    const [older, newer] = [await clone.treeAt(parent), await clone.treeAt(commit)];
    const changes = await newer.changesFrom(older);
    const paths = changes.map(({ path }) => path);
    let isNamed = [subject, ...paths].some((text) => namesVersion(text, tag.version));
    for (const file of paths.filter((each) => naming.has(each))) {
      const lines = !isNamed && (await changedLinesIn(older, newer, file));
      if (lines) isNamed = linesNaming(lines, tag.version).length > 0;
    }
    for (const { path, before, after } of isNamed || distance < COMMITS_NEAR_THE_TAG
      ? changes
      : []) {
      const [tagged, later] = [files.entries.get(path)?.id, touched.get(path)];
      const isLast = after?.id === (later ? later.before : tagged);
      if (!isLast || (later && !isNamed) || (before ?? after)?.mode === SUBMODULE_MODE) continue;
      touched.set(path, { before: before?.id, after: tagged, isNamed });
    }
  }
  return new Map([...touched].filter(([, { before, after }]) => before !== after));
}

const readTouched = memoizeWeakly((clone: Clone) =>
  memoize((release: PastRelease) => touchedBy(release, clone)),
);

/** Files as they were before a release edited them, from the repository root. One that it added is undefined. */
export type PutBack = Map<string, Uint8Array | undefined>;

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

/** Whether a change is a release's doing, and not other work that came at the same time. */
async function isPartOfReleasing(
  clone: Clone,
  [file, touched]: [string, Touched],
  { habits, holdsVersion }: { habits: readonly Map<string, Touched>[]; holdsVersion: boolean },
): Promise<boolean> {
  const { isNamed } = touched;
  const isOutput = isChangelog(file) || notesFolderOf(file) || isLock(file) || looksBuilt(file);
  if (isNamed && isOutput) return true;
  // A commit that says nothing of the version needs a firmer habit, and its changes to code are work.
  const least = isNamed && (holdsVersion || !file.endsWith('.php')) && habits.length < 2 ? 1 : 2;
  const usual = Math.max(least, isNamed ? habits.length / 2 : habits.length - 1);
  const others = habits.flatMap((each) => each.get(file) ?? []);
  if (!(await changesWords(clone, touched)))
    return others.length >= usual || (isNamed && holdsVersion);
  if (!isNamed && (file.endsWith('.php') || isChangelog(file))) return false;
  const alike = await Promise.all(others.map((each) => changesWords(clone, each)));
  return alike.filter(Boolean).length >= usual;
}

/** A file with the former version in the lines where a release wrote its own. */
function withFormerNumbers(bytes: Uint8Array, moved: readonly MovedNumber[]): Uint8Array {
  const { text, encode } = decodeText(bytes);
  const byLine = groupBy(moved, ({ line }) => line);
  const lines = text.split(/(?<=[\r\n])/).map((line) => {
    const byStart = new Map(byLine.get(line.trimEnd())?.map((each) => [each.start, each]));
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
 * Undoes in a tag's files what its release did, whatever its commits are called: the numbers that
 * followed the version, what the commits before a tag usually do, and the entries of any file that
 * lists each release.
 */
export async function putBack(
  clone: Clone,
  release: PastRelease,
  { releases }: Series,
): Promise<PutBack> {
  const { previous, directory } = release;
  const numbers = (await readMovedNumbers(release)).filter((each) => each.precision !== 'part');
  const moved = groupBy(numbers, ({ file }) => joinPath(directory, file));
  const files: PutBack = new Map();
  for (const [file, own] of moved) {
    const bytes = await release.files.read(file);
    if (bytes) files.set(file, withFormerNumbers(bytes, own));
  }

  const naming = await readNaming(release);
  const compared = releases.filter((each) => each !== release && each.previous);
  // Some files are edited by each release, and others only by each of one kind.
  for (const some of [compared, compared.filter((each) => kindOf(each) === kindOf(release))]) {
    const habits = await Promise.all(some.map(readTouched(clone)));
    for (const change of await readTouched(clone)(release)) {
      const [file, { before }] = change;
      if (!within(directory, file) || isWorkflow(file)) continue;
      if (await isPartOfReleasing(clone, change, { habits, holdsVersion: naming.has(file) }))
        files.set(file, await readBlob(clone, before));
    }
  }

  for (const [file, entries] of naming) {
    if (!previous || file.endsWith('.php') || isManifest(file)) continue;
    const then = await previous.files.read(file);
    const left = new Set(trimmedLines(textOf(files.get(file) ?? (await release.files.read(file)))));
    if (namesVersion(textOf(then), previous.tag.version) && entries.some((line) => left.has(line)))
      files.set(file, then);
  }
  return files;
}
