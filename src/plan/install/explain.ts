import { quote } from '../../errors.js';
import { listSome } from '../../text.js';
import { allows } from '../../version/constraint.js';
import { namesOnlyBranches } from '../../version/raise-constraint.js';
import { compareVersions } from '../../version/version.js';
import type { PackageTag, TagLink, Catalog } from './catalog.js';
import type { DeadEnd } from './resolve.js';
import type { Clash, HeldClaim } from './selection.js';

/** Why a tag does not install, and the entry of its own manifest where that starts. */
export interface Explanation {
  message: string;
  remedy: string;
  path: string[];
}

const MOST_VERSIONS_SHOWN = 3;

export function describeTag({ name, version }: PackageTag): string {
  return `${name} ${version.text}`;
}

/** The requirements that lead from the user's tag to this one. */
function chainTo(requirement: HeldClaim | undefined): HeldClaim[] {
  return requirement ? [...chainTo(requirement.from.wanted), requirement] : [];
}

function describeChain(chain: readonly HeldClaim[]): string {
  return chain
    .map(
      ({ from, link }) =>
        `${describeTag(from.tag)} requires ${link.name} at ${quote(link.written)}`,
    )
    .join('; ');
}

/** A clash in words, with the requirement that they go on from. */
function explainClash(
  requirement: HeldClaim,
  { own, other }: Clash,
  catalog: Catalog,
): Omit<Explanation, 'path'> & { after: HeldClaim } {
  const isSibling = ({ from }: HeldClaim): boolean => !!catalog.tagsOf(from.tag.name);
  const because = ({ from }: HeldClaim): string =>
    from.wanted ? ` (${describeChain(chainTo(from.wanted))})` : '';
  const { name } = own.link;
  const conflict = [own, other].find(({ kind }) => kind === 'conflict');
  if (conflict) {
    const victim = conflict === own ? other : own;
    const covered = isSibling(victim) ? describeTag(victim.from.tag) : 'what is required';
    return {
      after: requirement,
      message: `but ${describeTag(conflict.from.tag)} has the conflict ${quote(conflict.link.written)} with ${name}, which covers ${covered}${because(other)}`,
      remedy: isSibling(victim)
        ? `Change that conflict, or release a version of ${victim.from.tag.name} that it does not cover.`
        : 'Change that conflict, or the requirement.',
    };
  }
  // One tag has the name, and a requirement wants another version of it.
  const [after, holder] = other.kind === 'require' ? [other, own] : [requirement, other];
  if (!isSibling(holder)) {
    return {
      after,
      message: `but ${describeChain(chainTo(holder.from.wanted))}, and no version meets both`,
      remedy: `Let these packages allow the same version of ${name}.`,
    };
  }
  if (holder.kind === 'replace' || own.kind === 'replace') {
    const isShared = holder === other && isSibling(own);
    const held = isShared
      ? `${describeTag(own.from.tag)} and ${describeTag(other.from.tag)} both stand for ${name}`
      : `${describeTag(holder.from.tag)} replaces it at ${quote(holder.link.written)}`;
    return {
      after,
      message: `but ${held}${because(holder)}`,
      remedy: 'Require only one of the two, or change the replace.',
    };
  }
  return {
    after,
    message: `which does not allow ${describeTag(holder.from.tag)}${because(holder)}`,
    remedy: `Release along a version of each of these packages that allows the same ${name}, or change the constraints.`,
  };
}

function explainUnmet(
  { name, written, constraint }: TagLink,
  catalog: Catalog,
): Omit<Explanation, 'path'> {
  if (namesOnlyBranches(written)) {
    return {
      message: 'a branch, so it is not installable at stable stability',
      remedy: 'Require a range, or set "constraints: pin".',
    };
  }
  const tags = catalog.tagsOf(name);
  if (!tags) return { message: 'which no version meets', remedy: 'Correct the constraint.' };
  const unstable = tags.find(
    (tag) => tag.version.stage && allows(constraint, tag.version.normalized),
  );
  if (unstable) {
    return {
      message: `which only the less stable ${unstable.version.text} meets`,
      remedy: `Release ${name} at this stage too, or release this package as a prerelease.`,
    };
  }
  const versions = tags
    .map(({ version }) => version)
    .sort((a, b) => compareVersions(b, a))
    .map(({ text }) => text);
  const held =
    versions.length > 0 ? `has only ${listSome(versions, MOST_VERSIONS_SHOWN)}` : 'has no release';
  const remedy =
    written === 'self.version'
      ? `Give the two one version, or write a range such as ^1.2.`
      : `Release a version of ${name} that meets it, before or in the same run, or change the constraint.`;
  return { message: `but ${name} ${held}`, remedy };
}

export function explain({ requirement, clash }: DeadEnd, catalog: Catalog): Explanation {
  const { after, message, remedy } = clash
    ? explainClash(requirement, clash, catalog)
    : { after: requirement, ...explainUnmet(requirement.link, catalog) };
  const chain = chainTo(after);
  const [first = after] = chain;
  const isOwnConflict = clash?.other.kind === 'conflict' && !clash.other.from.wanted;
  return {
    message: `${describeChain(chain)}, ${message}.`,
    remedy,
    path: isOwnConflict ? ['conflict', clash.other.link.name] : ['require', first.link.name],
  };
}
