import { once } from '../../concurrency.js';
import type { JsonPath, Position } from '../../manifest/json.js';
import type { Released } from '../../past/past.js';
import { joinPath } from '../../paths.js';
import { MANIFEST_FILES } from '../../project/project.js';
import { fitsLines, requireVersion, type Lines, type Version } from '../../version/version.js';
import type { FileFinding } from '../gate.js';
import { changesBetween, type ArchiveChange } from './archive/archive.js';
import type { CodeFile } from './code/code.js';
import type { Shipped } from './shipped-package.js';

/** A release of a sibling. */
export interface SiblingRelease extends Pick<Released, 'version' | 'tree'> {
  /** Undefined where the sibling did not exist yet. */
  open(): Promise<Shipped | undefined>;
}

/** A package that is to be released, beside its last release. */
export interface Candidate {
  now: Shipped;
  /** At its last stable release, or at a prerelease where it has none. Undefined before its first. */
  then: Shipped | undefined;
  /** Where that release was tagged beside the branch: the package on the branch. Only in a release. */
  unbuiltThen?: () => Promise<Shipped | undefined>;
  last: Version | undefined;
  /** Undefined where it is not known, and a patch is assumed. */
  next: Version | undefined;
  /** The lines that the branch releases. */
  lines: Lines;
  /** Whether a file or folder of the package is to be judged, which in a pull request only those are that it touches. */
  isInQuestion: (path: string) => boolean;
  /** The other packages of its ecosystem. */
  siblings: readonly Shipped[];
  /** A sibling at this package's last release. Each is opened singly, since hundreds of groups have as many pasts. */
  siblingThen: (sibling: Shipped) => Promise<Shipped | undefined>;
  /** The Composer package in the working directory, now and at that release. */
  root: Shipped | undefined;
  rootThen(): Promise<Shipped | undefined>;
  /** A sibling's releases, lowest first, and the one that is to come. */
  releasesOf(sibling: Shipped): Promise<{ past: SiblingRelease[]; next: Version | undefined }>;
  /** Whether a path of the package is yet to be built. */
  isUnbuilt: (path: string) => boolean;
  /** Whether a path of the package exists in the working copy that is being judged. */
  isOnDisk: (path: string) => boolean;
}

export interface Comparison extends Candidate {
  changes: () => Promise<ArchiveChange[]>;
  /** The code that differs, as it was and as it is. */
  oldCode(): Promise<CodeFile[]>;
  newCode(): Promise<CodeFile[]>;
}

/** What a rule finds. `applyRules` adds the rule's id. */
export type ShippedFinding = Omit<FileFinding, 'rule'>;

export type Rule = (comparison: Comparison) => ShippedFinding[] | Promise<ShippedFinding[]>;

export function compare(candidate: Candidate): Comparison {
  const { then, now } = candidate;
  const changes = once(() => changesBetween(then?.archive, now.archive, candidate.isInQuestion));
  const hasSameAutoload =
    !candidate.isInQuestion(MANIFEST_FILES.composer) ||
    JSON.stringify(then?.manifest.autoload) === JSON.stringify(now.manifest.autoload);

  /** The changed files of one side, and those that the other side's `autoload` treats differently. */
  const codeOf = async (
    own: Shipped | undefined,
    other: Shipped | undefined,
    side: keyof ArchiveChange,
  ): Promise<CodeFile[]> => {
    if (!own) return [];
    const changed = (await changes()).flatMap((change) => change[side] ?? []);
    const all = hasSameAutoload || !other ? [] : await own.code.allEntries();
    const paths = new Set(changed.map(({ path }) => path));
    const remapped = all.filter(
      ({ path }) =>
        !paths.has(path) && own.code.autoload.roleOf(path) !== other?.code.autoload.roleOf(path),
    );
    return own.code.read([...changed, ...remapped]);
  };
  return {
    ...candidate,
    changes,
    oldCode: once(() => codeOf(then, now, 'before')),
    newCode: once(() => codeOf(now, then, 'after')),
  };
}

/** One finding about several things, which is worded anew when some of them are accepted. */
export function aboutAll<Item extends { name: string }>(
  items: readonly Item[],
  word: (items: readonly [Item, ...Item[]]) => ShippedFinding,
): ShippedFinding[] {
  const [first, ...rest] = items;
  if (!first) return [];
  const without: ShippedFinding['without'] = (isDropped) =>
    aboutAll(
      items.filter(({ name }) => !isDropped(name)),
      word,
    );
  return [{ ...word([first, ...rest]), names: items.map(({ name }) => name), without }];
}

type Words = Pick<ShippedFinding, 'message' | 'remedy' | 'names'>;

/** Advises a way to a higher version, or another branch where this one would refuse it. */
export function orRelease({ lines }: Candidate, version: string, advice: string): string {
  const isAllowed = fitsLines(requireVersion(version, 'the next version'), lines);
  return isAllowed ? advice : `make the change on a branch that can release ${version}`;
}

export function inManifest(
  { folder, type, manifestText: text }: Shipped,
  at: JsonPath,
  words: Words,
): ShippedFinding {
  return { file: joinPath(folder, MANIFEST_FILES[type]), text, at, ...words };
}

export function inFile(
  { folder }: Shipped,
  { path, line, column }: Position & { path: string },
  words: Words,
): ShippedFinding {
  return { file: joinPath(folder, path), at: { line, column }, ...words };
}

/** A package as the subject of a message. */
export function titleOf({ name }: Shipped): string {
  return name || 'the package';
}

/** The coming release as the subject of a message. */
export function releaseTitle({ now, next }: Candidate): string {
  if (!next) return `The next patch of ${titleOf(now)}`;
  return now.name ? `${now.name} ${next.text}` : next.text;
}
