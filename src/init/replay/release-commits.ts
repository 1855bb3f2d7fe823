import type { Clone } from '../../git/clone.js';
import { SUBMODULE_MODE } from '../../git/objects/formats.js';
import type { Version } from '../../version/version.js';
import { namesVersion } from '../learn/changelog.js';
import type { PastRelease } from '../past/series.js';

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
export async function readTouched(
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
