import path from 'node:path';
import { count } from '../../text.js';
import { notesFolderOf } from '../past/file-kinds.js';
import type { Cause, Difference } from './differences.js';
import type { Replay } from './replay.js';

/** What happened to the files, and the setting that covers it. */
const EXPLANATIONS: Record<Cause, string> = {
  wording:
    'The notes would be worded differently. Entries under "Unreleased" are taken as they are.',
  'extra-notes':
    'It would get a section, which the tag lacks. "changelog": "none" leaves it alone.',
  changelog:
    'The release wrote notes here. Write them beforehand, or name a Markdown file in "changelog".',
  lock: 'The release renewed the lock. A line in "composer" can do that, such as "update --lock".',
  built:
    'The release committed a build. A line in "composer" can make it, such as "run-script build", with "commit-paths" for what git does not track.',
  'extra-edit': 'It would be brought up to date, which that release did not do.',
  manifest:
    'The release edited it in another way. See "constraints", "packages" and "version-files".',
  version: 'The release wrote a version here. A pattern in "version-files" can do that.',
  other:
    'The release edited more than a version. Do that beforehand, or have a line in "composer" do it, with "commit-paths" for what git does not track.',
};

/** The causes that lie in what the planner would do, and not in what the release did. */
const NOT_THE_RELEASES: readonly Cause[] = ['wording', 'extra-notes', 'extra-edit'];

const MOST_NAMES = 12;

/** Each release has other files in a folder of notes, so that is named as a whole. */
const nameOf = (file: string): string => notesFolderOf(file) ?? file;

/** The files, with the fullest folders in place of their content until the list is short. */
function namesFor(files: readonly string[]): string[] {
  let names = [...new Set(files.map(nameOf))];
  while (names.length > MOST_NAMES) {
    const sizes = new Map<string, number>();
    for (const name of names) {
      for (let up = path.posix.dirname(name); up !== '.'; up = path.posix.dirname(up))
        sizes.set(`${up}/`, (sizes.get(`${up}/`) ?? 0) + 1);
    }
    const [fullest] = [...sizes].sort((a, b) => b[1] - a[1] || b[0].length - a[0].length);
    if (!fullest || fullest[1] < 2) break;
    const [folder] = fullest;
    names = [...names.filter((name) => !name.startsWith(folder)), folder];
  }
  return names.sort();
}

function describeCause(cause: Cause, differences: readonly Difference[]): string {
  const names = namesFor(differences.map(({ file }) => file));
  const shown = differences.find(({ lines }) => lines && cause !== 'built');
  const example = shown?.lines && [
    `    in the tag: ${shown.lines.tagged}`,
    `    would be:   ${shown.lines.planned}`,
  ];
  return [`- ${names.join(', ')}: ${EXPLANATIONS[cause]}`, ...(example ?? [])].join('\n');
}

function describeEach(differences: readonly Difference[]): string[] {
  return [...new Set(differences.map(({ cause }) => cause))].map((cause) =>
    describeCause(
      cause,
      differences.filter((each) => each.cause === cause),
    ),
  );
}

function describeLast({ tag, plannedTag, differences }: Replay): string[] {
  const opening = `With this config, ${tag} would`;
  const naming =
    plannedTag === tag ? [] : [`- Its tag would be ${plannedTag}. "tag-prefix" sets that.`];
  if (naming.length === 0 && differences.every(({ cause }) => cause === 'wording')) {
    const files = differences.map(({ file }) => file).join(', ');
    const but = files && `, apart from the wording of its notes in ${files}`;
    return [`${opening} have come out the same${but}.`];
  }
  const where = differences.length > 0 ? ` in ${count(differences.length, 'file')}` : '';
  return [`${opening} differ${where}:`, ...naming, ...describeEach(differences)];
}

/** Says that the last release would have come out the same, or what would differ, and what the `other` adds to that. */
export function describeReplay({ last, other }: { last: Replay; other?: Replay }): string {
  const known = last.differences.map(({ file }) => nameOf(file));
  // What an older release forgot says nothing about the next one.
  const further = (other?.differences ?? []).filter(
    ({ file, cause }) => !known.includes(nameOf(file)) && !NOT_THE_RELEASES.includes(cause),
  );
  const more =
    further.length > 0 ? [`The earlier ${other?.tag} did more:`, ...describeEach(further)] : [];
  return [...describeLast(last), ...more].join('\n');
}
