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

/** The deepest folder that holds all of the files, with its slash; empty for the root. */
function sharedFolder([first = '', ...others]: readonly string[]): string {
  const folders = [...first.matchAll(/\//g)].map(({ index }) => first.slice(0, index + 1));
  return folders.findLast((folder) => others.every((file) => file.startsWith(folder))) ?? '';
}

/** Puts one name for each set of several files that have the same key. */
function folded(
  names: readonly string[],
  keyOf: (name: string) => string,
  nameFor: (folder: string, key: string) => string,
): string[] {
  return [...new Set(names.map(keyOf))].flatMap((key) => {
    const alike = names.filter((name) => keyOf(name) === key);
    return alike.length > 2 ? nameFor(sharedFolder(alike), key) : alike;
  });
}

/** The files. A long list has one name for the files of one name, and then those of one folder. */
function namesFor(files: readonly string[]): string[] {
  let names = [...new Set(files.map(nameOf))];
  if (names.length > MOST_NAMES)
    names = folded(
      names,
      (name) => path.posix.basename(name),
      (folder, name) => `${folder}**/${name}`,
    );
  if (names.length > MOST_NAMES)
    names = folded(
      names,
      (name) => name.replace(/\/.*/s, ''),
      (folder) => folder,
    );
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
