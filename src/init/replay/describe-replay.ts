import path from 'node:path';
import { groupBy } from '../../collections.js';
import { count, listSome } from '../../text.js';
import { CAUSES, nameOf, type Difference } from './differences.js';
import type { Replay } from './replay.js';

const MOST_NAMES = 8;

/** The deepest folder that holds all of the files, with its slash; empty for the root. */
function sharedFolder([first = '', ...others]: readonly string[]): string {
  const folders = [...first.matchAll(/\//g)].map(({ index }) => first.slice(0, index + 1));
  return folders.findLast((folder) => others.every((file) => file.startsWith(folder))) ?? '';
}

/** Lists files. A long list has one name for the files of one name, and then for those of one folder. */
export function listFiles(files: readonly string[]): string {
  let names = [...new Set(files.map(nameOf))];
  if (names.length > MOST_NAMES) {
    names = [...groupBy(names, (name) => path.posix.basename(name))].flatMap(([name, alike]) =>
      alike.length > 2 ? `${sharedFolder(alike)}**/${name}` : alike,
    );
  }
  if (names.length > MOST_NAMES) {
    names = [...groupBy(names, (name) => name.split('/')[0]).values()].flatMap((alike) =>
      alike.length > 2 ? sharedFolder(alike) : alike,
    );
  }
  return listSome(names.sort(), MOST_NAMES * 2);
}

function describeEach(differences: readonly Difference[]): string[] {
  return [...groupBy(differences, ({ cause }) => cause)].flatMap(([cause, alike]) => {
    const line = `- ${listFiles(alike.map(({ file }) => file))}: ${CAUSES[cause]}`;
    const [example] = alike.flatMap(({ lines }) => lines ?? []);
    if (!example || cause === 'built' || cause === 'wording') return line;
    return [line, `    in the tag: ${example.tagged}`, `    would be:   ${example.planned}`];
  });
}

/**
 * Says that the last release would have come out the same, but only if the `earlier` ones did no
 * more, and there are no `doubts` about the mirrors or the next release. Otherwise it says what differs.
 */
export function describeReplay(
  { last: { tag, plannedTag, differences }, earlier }: { last: Replay; earlier: readonly Replay[] },
  doubts: readonly string[],
): string {
  const opening = `With this config, ${tag} would`;
  const lines = describeEach(differences);
  if (plannedTag !== tag)
    lines.unshift(`- Its tag would be ${plannedTag}. "tag-prefix" sets that.`);
  const more = earlier
    .flatMap((each) => [`The earlier ${each.tag} did more:`, ...describeEach(each.differences)])
    .concat(doubts);
  if (plannedTag !== tag || differences.some(({ cause }) => cause !== 'wording')) {
    const where = differences.length > 0 ? ` in ${count(differences.length, 'file')}` : '';
    return [`${opening} differ${where}:`, ...lines, ...more].join('\n');
  }
  const notes = listFiles(differences.map(({ file }) => file));
  const apart = notes && `, apart from the wording of its notes in ${notes}`;
  if (more.length === 0) return `${opening} have come out the same${apart}.`;
  return `${opening} have had the same files on origin${apart}. That is not all:\n${more.join('\n')}`;
}
