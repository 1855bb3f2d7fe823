import { groupBy } from '../../collections.js';
import { memoizeWeakly } from '../../concurrency.js';
import { SUBMODULE_MODE } from '../../git/objects/formats.js';
import { joinPath, within } from '../../paths.js';
import { textOf } from '../import/find-imports.js';
import { isChangelog, isOutput, isWorkflow } from '../past/file-kinds.js';
import { namesVersion, trimmedLines, withFormerNumbers } from '../past/moved-numbers.js';
import {
  kindOf,
  readMovedNumbers,
  readNaming,
  type PastRelease,
  type Series,
} from '../past/series.js';
import { isManifest } from '../../project/project.js';

/** A file that changed shortly before a tag. */
interface Touched {
  /** The id of its content until then, if it existed. */
  before: string | undefined;
  /** Whether that was in a commit which names the version, in its subject or in what it adds. */
  isNamed: boolean;
}

/** A commit that names the version may be this far before the tag, and any other among the last few. */
const COMMITS_SEARCHED = 30;
const COMMITS_NEAR_THE_TAG = 3;

/** Its version may happen to be the project's. */
const UPDATES_DEPENDENCY = /\bdeps\b|\bbump (?!version)\S+ from \d/i;
const VERSIONS = /v?\d[\w.+-]*|dev(-[\w./-]+)?/gi;

function holdsAny(bytes: Uint8Array | undefined, lines: readonly string[] = []): boolean {
  const held = new Set(trimmedLines(textOf(bytes)));
  return lines.some((line) => held.has(line));
}

async function readBlob({ clone }: PastRelease, id?: string): Promise<Buffer | undefined> {
  return id === undefined ? undefined : clone.trees().blob(id);
}

/** What the commits before a tag did to each file that has not changed between them and the tag. */
const readTouched = memoizeWeakly(async (release: PastRelease): Promise<Map<string, Touched>> => {
  const { clone, tag, files, previous } = release;
  const naming = await readNaming(release);
  const range = [tag.commit, ...(previous ? [`^${previous.tag.commit}`] : [])];
  const flags = ['--no-merges', `--max-count=${COMMITS_SEARCHED}`, '--format=%H %P %s'];
  const log = await clone.git.lines(['log', '--no-show-signature', ...flags, ...range, '--']);
  const touched = new Map<string, Touched>();
  for (const [distance, line] of log.entries()) {
    const [commit = '', parent = '', ...words] = line.split(' ');
    const subject = words.join(' ');
    if (parent === '' || UPDATES_DEPENDENCY.test(subject)) continue;
    const changes = await (await clone.treeAt(commit)).changesFrom(await clone.treeAt(parent));
    let isNamed = namesVersion(subject, tag.version);
    for (const { path, before, after } of changes) {
      const isIn = async (id?: string): Promise<boolean> =>
        holdsAny(await readBlob(release, id), naming.get(path));
      isNamed ||= namesVersion(path, tag.version);
      isNamed ||= naming.has(path) && (await isIn(after?.id)) && !(await isIn(before?.id));
    }
    if (!isNamed && distance >= COMMITS_NEAR_THE_TAG) continue;
    for (const { path, before, after } of changes) {
      const later = touched.get(path);
      const isLast = after?.id === (later ? later.before : files.entries.get(path)?.id);
      if (!isLast || (later && !isNamed) || (before ?? after)?.mode === SUBMODULE_MODE) continue;
      touched.set(path, { before: before?.id, isNamed });
    }
  }
  return new Map(
    [...touched].filter(([file, { before }]) => before !== files.entries.get(file)?.id),
  );
});

/** Whether the commits before a tag changed more than versions and other numbers in a file. */
async function changesWords(release: PastRelease, file: string): Promise<boolean> {
  const touched = (await readTouched(release)).get(file);
  if (!touched) return false;
  const contents = [await readBlob(release, touched.before), await release.files.read(file)];
  const [old, current] = contents.map((each) => each && textOf(each).replace(VERSIONS, ''));
  return old !== current;
}

/** Whether a change is a release's doing, going by the `others`, and not work that came at the same time. */
async function isPartOfReleasing(
  release: PastRelease,
  [file, { isNamed }]: [string, Touched],
  others: readonly PastRelease[],
): Promise<boolean> {
  const [holdsVersion, isCode] = [(await readNaming(release)).has(file), file.endsWith('.php')];
  if (isNamed && isOutput(file)) return true;
  // A commit that says nothing of the version needs a firmer habit, and its changes to code are work.
  const least = isNamed && (holdsVersion || !isCode) && others.length < 2 ? 1 : 2;
  const usual = Math.max(least, isNamed ? others.length / 2 : others.length - 1);
  if (!(await changesWords(release, file))) {
    const alike = (await Promise.all(others.map(readTouched))).filter((each) => each.has(file));
    return alike.length >= usual || (isNamed && holdsVersion);
  }
  if (!isNamed && (isCode || isChangelog(file))) return false;
  const alike = await Promise.all(others.map((each) => changesWords(each, file)));
  return alike.filter(Boolean).length >= usual;
}

/** Files as they were before a release edited them, from the repository root. One that it added is undefined. */
export type PutBack = Map<string, Uint8Array | undefined>;

/**
 * Undoes in a tag's files what its release did, whatever its commits are called: the numbers that
 * followed the version, what the commits before a tag usually do, and the entries of any file that
 * lists each release.
 */
export async function putBack(release: PastRelease, { releases }: Series): Promise<PutBack> {
  const { previous, directory } = release;
  const numbers = (await readMovedNumbers(release)).filter((each) => each.precision !== 'part');
  const moved = groupBy(numbers, ({ file }) => joinPath(directory, file));
  const files: PutBack = new Map();
  for (const [file, own] of moved) {
    const bytes = await release.files.read(file);
    if (bytes) files.set(file, withFormerNumbers(bytes, own));
  }

  const others = releases.filter((each) => each !== release && each.previous);
  const ofItsKind = others.filter((each) => kindOf(each) === kindOf(release));
  for (const change of await readTouched(release)) {
    const [file, { before }] = change;
    if (!within(directory, file) || isWorkflow(file)) continue;
    const isHabitOf = (some: PastRelease[]): Promise<boolean> =>
      isPartOfReleasing(release, change, some);
    if ((await isHabitOf(others)) || (await isHabitOf(ofItsKind)))
      files.set(file, await readBlob(release, before));
  }

  for (const [file, entries] of await readNaming(release)) {
    if (!previous || file.endsWith('.php') || isManifest(file)) continue;
    const then = await previous.files.read(file);
    const isLeft = holdsAny(files.get(file) ?? (await release.files.read(file)), entries);
    if (isLeft && namesVersion(textOf(then), previous.tag.version)) files.set(file, then);
  }
  return files;
}
