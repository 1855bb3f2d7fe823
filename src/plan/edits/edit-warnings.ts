import { quote } from '../../errors.js';
import { decodeText } from '../../text.js';
import { satisfies, tryParseConstraint } from '../../version/constraint.js';
import type { Version } from '../../version/version.js';
import { placeOfLink, type Bump, type EditedLink } from './manifest-edits.js';
import { filesAbove, type Editable } from './apply-edits.js';
import { versionOf } from '../sibling-constraints.js';
import { lagsBehind } from '../../version/raise-constraint.js';

/** The locks that a release cannot keep in step, and the command that does. */
export const FOREIGN_LOCKS = new Map([
  ['pnpm-lock.yaml', 'pnpm install --lockfile-only'],
  ['yarn.lock', 'yarn install'],
  ['bun.lock', 'bun install --lockfile-only'],
]);

function allows(constraint: string, { text }: Version): boolean {
  return tryParseConstraint(constraint) !== undefined && satisfies(text, constraint);
}

/** Warns of a released package's conflict with the version that a sibling is at. */
function checkConflict(link: EditedLink, bump: Bump): string[] {
  const { from, to, name, edited } = link;
  const own = versionOf(from, bump.released);
  const theirs = versionOf(to, bump.current);
  if (!own || !theirs || !allows(edited === 'self.version' ? own.text : edited, theirs)) return [];
  return [
    `${placeOfLink(link)}: the conflict ${quote(edited)} with ${name} covers ${theirs.text}, so the two cannot be installed together.`,
  ];
}

/** Warns of a package that is not released along, and excludes a sibling's new version. */
function checkLeftBehind(link: EditedLink, bump: Bump): string[] {
  const { from, to, name, edited } = link;
  const theirs = versionOf(to, bump.released);
  const isLeftBehind =
    theirs && !versionOf(from, bump.released) && lagsBehind('composer', edited, theirs);
  if (!isLeftBehind || from.manifest.data.type === 'project') return [];
  return [
    `${placeOfLink(link)}: ${from.name ?? 'this package'} requires ${name} at ${quote(edited)}, and is not released along, so it is not installable with ${theirs.text}.`,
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

/** Warns of what the edited links leave at odds. `plan/install/` decides whether each tag installs. */
export function warningsOfEdits(
  links: readonly EditedLink[],
  bump: Bump,
  editable: Editable,
): string[] {
  const warnings = links.flatMap((link) => {
    if (link.map === 'conflict') return checkConflict(link, bump);
    return link.map === 'require' ? checkLeftBehind(link, bump) : [];
  });
  return [...warnings, ...checkForeignLocks(links, editable)];
}
