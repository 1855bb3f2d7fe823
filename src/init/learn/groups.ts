import path from 'node:path';
import { groupBy } from '../../collections.js';
import { asObject } from '../../manifest/json-values.js';
import { listSome } from '../../text.js';
import type { FoundPackage } from '../packages/candidates.js';
import { groupName, type OwnVersions } from '../packages/own-versions.js';
import type { MirrorHistory } from '../past/mirror-histories.js';
import type { ManifestHabit } from './package-evidence.js';
import type { PrefixedGroup } from './tag-prefixes.js';

/** Packages with versions of their own. */
export interface ProposedGroup {
  name: string;
  folders: string[];
  /** The evidence, as in "its mirror is at 2.3.1". */
  reason: string;
  /** Of its tags on origin, if it has any. */
  prefix?: string;
  last?: string;
}

export interface Grouping {
  /** Whether `versioning: independent` gives the groups, so that most need no entry. */
  isIndependent: boolean;
  groups: ProposedGroup[];
  /** The folders whose manifest has a version that no release has touched. */
  untouched: string[];
}

export interface GroupEvidence {
  /** What the manifests suggest, which holds where nothing else is known. */
  guess: OwnVersions;
  prefixed: readonly PrefixedGroup[];
  histories: readonly MirrorHistory[];
  habits: ReadonlyMap<string, ManifestHabit | undefined>;
}

/** The name that `versioning: independent` gives a package's group. */
export function defaultGroupName({ name, folder }: FoundPackage): string {
  return path.posix.basename(name || folder);
}

const slug = (text: string): string =>
  text.replace(/[^\w-]+/g, '-').replace(/^-|-$/g, '') || 'group';

/** Names a group after its folder where an earlier one has its name. */
function withUniqueNames(groups: readonly ProposedGroup[]): ProposedGroup[] {
  const taken = new Set<string>();
  return groups.map((group) => {
    const options = [group.name, group.folders[0] ?? '', `${group.name}-${taken.size}`].map(slug);
    const name = options.find((each) => !taken.has(each.toLowerCase())) ?? group.name;
    taken.add(name.toLowerCase());
    return { ...group, name };
  });
}

function alone(each: FoundPackage, reason: string, last?: string): ProposedGroup {
  return { name: defaultGroupName(each), folders: [each.folder], reason, last };
}

type OwnMirror = FoundPackage & { versions: string[]; source: string | undefined };

/** Fewer equal versions may be chance, since most packages begin with the same ones. */
const VERSIONS_IN_STEP = 5;

/** Whether a mirror shares its versions with one that has at least as many. */
function isInStep(older: OwnMirror, each: OwnMirror, guess: OwnVersions): boolean {
  const recent = each.versions.slice(0, VERSIONS_IN_STEP);
  const agrees = recent.every((version, index) => version === older.versions[index]);
  if (older.versions.length < VERSIONS_IN_STEP) return agrees && older.source === each.source;
  // One that had not changed may lack a patch.
  const lineOf = ({ versions }: OwnMirror): string | undefined => versions[0]?.split('.', 2).join();
  const isGuessed = guess.groups.some(
    ({ folders }) => folders.includes(older.folder) && folders.includes(each.folder),
  );
  return agrees || (isGuessed && lineOf(older) === lineOf(each));
}

function groupsOfMirrors(own: readonly OwnMirror[], guess: OwnVersions): ProposedGroup[] {
  const oldestFirst = own.toSorted((a, b) => b.versions.length - a.versions.length);
  const byOldest = groupBy(
    own,
    (each) => oldestFirst.find((older) => isInStep(older, each, guess)) ?? each,
  );
  return [...byOldest].map(([oldest, members]) => {
    const [last = ''] = oldest.versions;
    if (members.length === 1) return alone(members[0] ?? oldest, `its mirror is at ${last}`, last);
    return {
      name: groupName(members, last.split('.', 2).join('.')),
      folders: members.map(({ folder }) => folder),
      reason: `its mirrors are at ${last}`,
      last,
    };
  });
}

/** Puts packages that `self.version` ties together into one group, since that needs equal versions. */
function withTies(groups: ProposedGroup[], free: readonly FoundPackage[]): ProposedGroup[] {
  const groupOf = ({ folder }: FoundPackage): ProposedGroup | undefined =>
    groups.find(({ folders }) => folders.includes(folder));
  for (const from of free) {
    const required = asObject(from.data?.require);
    for (const to of free.filter(({ name }) => required[name] === 'self.version')) {
      const [kept, other] = [to, from].flatMap((each) => groupOf(each) ?? []);
      if (!kept || kept === other) continue;
      const folders = [...kept.folders, ...(other?.folders ?? []), to.folder, from.folder];
      const joined = { ...kept, folders: [...new Set(folders)] };
      return withTies([...groups.filter((each) => each !== kept && each !== other), joined], free);
    }
  }
  return groups;
}

/** Adds the guessed groups, for the packages that nothing else is known of. */
function withGuesses(
  known: readonly ProposedGroup[],
  { groups }: OwnVersions,
  unknown: readonly FoundPackage[],
): ProposedGroup[] {
  const all = known.map((group) => ({ ...group, folders: [...group.folders] }));
  for (const { name, line, folders } of groups) {
    const open = folders.filter((folder) => unknown.some((each) => each.folder === folder));
    const confirmed = all.find((group) => group.folders.some((each) => folders.includes(each)));
    const reason = `${line} is declared in ${listSome(open)}, though that is only a guess`;
    if (confirmed) confirmed.folders.push(...open);
    else if (open.length > 0) all.push({ name, folders: open, reason });
  }
  return all;
}

/** What tells a package's versions: its manifest, its tags on origin or its mirror. */
type Standing = ManifestHabit | 'prefixed' | 'mirror' | 'unknown';

/** Tells which packages have versions of their own. Tags outweigh what a manifest declares. */
export function learnGroups(packages: readonly FoundPackage[], evidence: GroupEvidence): Grouping {
  const { guess, prefixed, histories, habits } = evidence;
  const historyOf = new Map(histories.map((each) => [each.folder, each]));
  const kindOf = ({ folder, type }: FoundPackage): Standing => {
    const [history, habit] = [historyOf.get(folder), habits.get(folder)];
    if (prefixed.some(({ folders }) => folders.includes(folder))) return 'prefixed';
    if (history) return history.followsOrigin ? 'follows' : 'mirror';
    // A version that stood still while origin went on may be one of the package's own.
    const isGuessed =
      type === 'composer' && guess.groups.some(({ folders }) => folders.includes(folder));
    return habit === 'untouched' && (guess.isIndependent || isGuessed)
      ? 'unknown'
      : (habit ?? 'unknown');
  };
  // Where two packages have one name, Composer's keeps it for its group.
  const ordered = packages.toSorted((a, b) => a.type.localeCompare(b.type));
  const of = (kind: Standing): FoundPackage[] => ordered.filter((each) => kindOf(each) === kind);
  const own = of('mirror').map((each) => ({
    ...each,
    versions: historyOf.get(each.folder)?.tags.map(({ version }) => version.text) ?? [],
    source: historyOf.get(each.folder)?.source,
  }));
  const tagged = prefixed.map(({ prefix, folders, last }) => ({
    name: path.posix.basename(prefix.replace(/[/@_.-]+v?$/, '')),
    folders,
    reason: `origin has the tag ${prefix}${last}`,
    prefix,
    last,
  }));
  const declaring = of('own').map((each) => alone(each, 'its manifest has had other versions'));
  const shared = groupsOfMirrors(own, guess);

  const known = [...tagged, ...shared, ...declaring];
  const proven = known.length;
  const followers = of('follows').length;
  const isOneLine = proven === 1 && own.length > 1;
  const isScattered = guess.isIndependent
    ? !isOneLine && (followers === 0 || followers < proven)
    : followers === 0 && proven > 1 && proven * 2 > packages.length;
  const groups = isScattered
    ? [
        ...known,
        ...of('unknown').map((each) =>
          alone(each, 'most others have their own, which makes it a guess'),
        ),
      ]
    : withGuesses(known, guess, of('unknown'));
  const free = ordered.filter((each) => !['follows', 'untouched'].includes(kindOf(each)));
  return {
    isIndependent: isScattered && followers === 0,
    groups: withUniqueNames(withTies(groups, free)),
    untouched: of('untouched').map(({ folder }) => folder),
  };
}
