import type { Clone } from '../../git/clone.js';
import { joinPath, within } from '../../paths.js';
import { decodeText } from '../../text.js';
import type { Workspace } from '../../workspace/workspace.js';
import { isChangelog, isLock, isManifest, looksBuilt, notesFolderOf } from '../past/file-kinds.js';
import type { MovedNumber } from '../past/moved-numbers.js';
import { readMovedNumbers } from '../past/read-tags.js';
import type { PastRelease } from '../past/series.js';
import { readTouched, type Touched } from './release-commits.js';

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
  const moved = new Map<string, MovedNumber[]>();
  for (const each of await readMovedNumbers(workspace, release)) {
    const file = joinPath(layout.directory, each.file);
    if (each.precision === 'whole') moved.set(file, [...(moved.get(file) ?? []), each]);
  }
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
