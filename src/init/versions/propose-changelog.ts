import path from 'node:path';
import type { Files } from '../../files.js';
import { joinPath } from '../../paths.js';
import { isLinked } from '../../project/glob.js';
import { USUAL_CHANGELOG } from '../../settings/choices.js';
import { listSome } from '../../text.js';
import { textOf } from '../import/find-imports.js';
import { isChangelog } from '../past/file-kinds.js';
import { namesVersion } from '../past/moved-numbers.js';
import { isStable, type Series } from '../past/series.js';
import { joined, proposed, type ConfigProposal } from '../proposal.js';

const RELEASES_SOUGHT = 3;

/** How many releases ago a changelog was written to. One that was begun since the last counts as just older. */
async function ageOf(file: string, files: Files, { tagged }: Series): Promise<number> {
  const text = textOf(await files.read(file));
  const lastStable = tagged.find(({ tag }) => isStable(tag));
  const recent = tagged.filter((each, index) => index < RELEASES_SOUGHT || each === lastStable);
  const age = recent.findIndex(({ tag }) => namesVersion(text, tag.version));
  if (age >= 0) return age;
  const then = await tagged[0]?.read(file);
  const hasUnreleased = (content: string): boolean => /^\W*unreleased/im.test(content);
  const isBegun = !then || (hasUnreleased(text) && !hasUnreleased(textOf(then)));
  return isBegun ? recent.length : Infinity;
}

/** Chooses the changelog that was written to last, in the first of the folders that has it. */
export async function proposeChangelog(
  files: Files,
  folders: readonly string[],
  series: Series,
): Promise<ConfigProposal> {
  const ages = new Map<string, number>();
  for (const file of folders.flatMap((each) =>
    files.list(each).map((name) => joinPath(each, name)),
  ))
    if (isChangelog(file) && files.kind(file) === 'file' && !isLinked(files, file))
      ages.set(file, await ageOf(file, files, series));
  const least = Math.min(...ages.values());
  const kept = [...ages.keys()].filter((file) => ages.get(file) === least && least < Infinity);
  const markdown = kept.filter((file) => /\.md$/i.test(file));
  const [first = '', other] = markdown;
  if (kept.includes(USUAL_CHANGELOG))
    return proposed({}, `Releases add their notes to ${USUAL_CHANGELOG}.`);
  // One that is named for a line may be a past line's, unless the tags show otherwise.
  const isOfLine = /\d/.test(path.posix.basename(first));
  const isOnly = !other || path.posix.dirname(other) !== path.posix.dirname(first);
  if (first && isOnly && (!isOfLine || series.tagged.length > 0)) {
    const later = isOfLine ? ' Change "changelog" when the next line begins.' : '';
    return proposed({ changelog: first }, `Releases add their notes to ${first}.${later}`);
  }
  const unused = [...ages.keys()].find(
    (file) => file.toUpperCase() === USUAL_CHANGELOG.toUpperCase(),
  );
  return joined(
    unused &&
      proposed(
        { changelog: 'none' },
        `${unused} lacks the last releases, so "changelog" leaves it alone.`,
      ),
    kept.length > 0 &&
      proposed(
        {},
        `Releases will not update ${listSome(kept)}. To have Markdown notes added to a file, name it in "changelog".`,
      ),
  );
}
