import { quote, UserError } from '../../errors.js';
import { decodeText } from '../../text.js';
import { satisfies, tryParseConstraint } from '../../version/constraint.js';
import { accepts, namesOnlyBranches } from '../../version/raise-constraint.js';
import type { Version } from '../../version/version.js';
import { placeOfLink, type Bump, type EditedLink } from './manifest-edits.js';
import { filesAbove, type Editable } from './apply-edits.js';
import { versionOf, type Link, type Sibling } from '../sibling-constraints.js';

/** The locks that a release cannot keep in step, and the command that does. */
export const FOREIGN_LOCKS = new Map([
  ['pnpm-lock.yaml', 'pnpm install --lockfile-only'],
  ['yarn.lock', 'yarn install'],
  ['bun.lock', 'bun install --lockfile-only'],
]);

function allows(constraint: string, { text }: Version): boolean {
  return tryParseConstraint(constraint) !== undefined && satisfies(text, constraint);
}

/** Each package with all that Composer installs along with it. */
function installedTogether(links: readonly Link[]): Set<Sibling>[] {
  const required = new Map<Sibling, Sibling[]>();
  for (const { from, to } of links.filter(({ map }) => map === 'require')) {
    required.set(from, [...(required.get(from) ?? []), to]);
  }
  return [...required.keys()].map((start) => {
    const reached = new Set([start]);
    for (const each of reached) for (const next of required.get(each) ?? []) reached.add(next);
    return reached;
  });
}

/** Refuses a conflict between packages that are installed together, and warns of any other. */
function checkConflict(link: EditedLink, links: readonly Link[], bump: Bump): string[] {
  const { from, to, name, edited } = link;
  const version = versionOf(to, bump.current);
  const isConcerned = [from, to].some((each) => versionOf(each, bump.released));
  const constraint =
    edited === 'self.version' ? (versionOf(from, bump.current)?.text ?? '') : edited;
  if (!version || !isConcerned || !allows(constraint, version)) return [];
  const message = `${placeOfLink(link)}: the conflict ${quote(edited)} with ${name} covers ${version.text}`;
  if (!installedTogether(links).some((set) => set.has(from) && set.has(to))) {
    return [`${message}, so the two cannot be installed together.`];
  }
  throw new UserError(
    `${message}, so Composer could not install this release. Change the conflict and commit.`,
  );
}

/** Warns where a released package's `require` cannot be met by a release of the sibling. */
function checkRequirement(link: EditedLink, bump: Bump, earlier: readonly Version[]): string[] {
  const { from, to, name, edited } = link;
  const own = versionOf(from, bump.released);
  const theirs = versionOf(to, bump.current);
  // Without a mirror, only a package at the root of its repository is installed by anyone.
  const isInstalled = from.mirror !== undefined || /^(\.|\.\.\/[^/]+)$/.test(from.folder);
  const isConcerned = own !== undefined || versionOf(to, bump.released) !== undefined;
  if (!isConcerned || !isInstalled || from.manifest.data.type === 'project') return [];
  const says = (text: string): string =>
    `${placeOfLink(link)}: ${from.name ?? 'this package'} requires ${name} at ${quote(edited)}, ${text}`;

  if (edited === 'self.version') {
    const wanted = versionOf(from, bump.current);
    if (!to.versioned || !wanted || theirs?.normalized === wanted.normalized) return [];
    throw new UserError(
      says(
        `which is in another group, and will not be at ${wanted.text}. Write a range such as ^1.2 instead.`,
      ),
    );
  }
  if (!own) {
    if (!theirs || accepts('composer', edited, theirs)) return [];
    return [says(`and is not released along, so it is not installable with ${theirs.text}.`)];
  }
  if (namesOnlyBranches(edited)) {
    return [
      says(
        'a branch, so this release is not installable at stable stability. Require a range, or set "constraints: pin".',
      ),
    ];
  }
  const candidates = versionOf(to, bump.released) ? [theirs] : [theirs, ...earlier];
  const isMet = candidates.some(
    (each) => each && (own.stage || !each.stage) && allows(edited, each),
  );
  if (isMet || !to.versioned) return [];
  return [
    says(
      `which ${theirs ? theirs.text : 'no release'} ${theirs ? 'does not meet' : 'meets'} at this stability, so this release may not be installable.`,
    ),
  ];
}

/** Warns of locks that record a range which the release raises. */
function checkForeignLocks(links: readonly EditedLink[], { contents }: Editable): string[] {
  const warnings = links
    .filter(({ from, constraint, edited }) => from.manifest.type === 'npm' && edited !== constraint)
    .flatMap(({ from, name, constraint }) =>
      [...FOREIGN_LOCKS].flatMap(([lock, command]) =>
        filesAbove(from.manifest, [lock])
          .filter((file) => {
            const after = decodeText(contents.get(file) ?? new Uint8Array())
              .text.split(name)
              .slice(1);
            return after.some((text) => text.slice(0, 40 + constraint.length).includes(constraint));
          })
          .map(
            (file) =>
              `${file} records a range that this release raises, and so goes stale. Run "${command}" afterwards, and commit it.`,
          ),
      ),
    );
  return [...new Set(warnings)];
}

/** Refuses a release that Composer could not install, and returns warnings of what may not work. */
export function checkInstallable(
  links: readonly EditedLink[],
  bump: Bump,
  editable: Editable,
  earlierOf: (group: string | undefined) => readonly Version[],
): string[] {
  const warnings = links.flatMap((link) => {
    if (link.map === 'conflict') return checkConflict(link, links, bump);
    return link.map === 'require' ? checkRequirement(link, bump, earlierOf(link.to.group)) : [];
  });
  return [...warnings, ...checkForeignLocks(links, editable)];
}
