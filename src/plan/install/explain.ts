import { quote } from '../../errors.js';
import { listSome } from '../../text.js';
import { allows } from '../../version/constraint.js';
import { namesOnlyBranches } from '../../version/raise-constraint.js';
import { compareVersions } from '../../version/version.js';
import type { PackageTag, TagLink, Catalog } from './catalog.js';
import type { DeadEnd } from './resolve.js';
import type { Demand, Clash } from './selection.js';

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
function chainTo(requirement: Demand | undefined): Demand[] {
  return requirement ? [...chainTo(requirement.from.wanted), requirement] : [];
}

function describeChain(chain: readonly Demand[]): string {
  return chain
    .map(
      ({ from, link }) =>
        `${describeTag(from.tag)} requires ${link.name} at ${quote(link.written)}`,
    )
    .join('; ');
}

function explainClash(clash: Clash): Omit<Explanation, 'path'> {
  const { tag, other } = clash;
  const chain = describeChain(chainTo(other.wanted));
  const because = chain && ` (${chain})`;
  if (clash.kind === 'conflict') {
    const { owner, link } = clash;
    const victim = owner === tag ? other.tag : tag;
    return {
      message: `but ${describeTag(owner)} has the conflict ${quote(link.written)} with ${link.name}, which covers ${describeTag(victim)}${because}`,
      remedy: `Change that conflict, or release a version of ${victim.name} that it does not cover.`,
    };
  }
  if (tag.name !== other.tag.name) {
    return {
      message: `but ${describeTag(tag)} and ${describeTag(other.tag)} both stand for ${clash.name}${because}`,
      remedy: 'Require only one of the two, or change the replace.',
    };
  }
  return {
    message: `which does not allow ${describeTag(other.tag)}${because}`,
    remedy: `Release along a version of each of these packages that allows the same ${tag.name}, or change the constraints.`,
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
  const tags = catalog.tagsOf(name) ?? [];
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
  const chain = chainTo(requirement);
  const [first = requirement] = chain;
  const { message, remedy } = clash ? explainClash(clash) : explainUnmet(requirement.link, catalog);
  const isOwnConflict = clash?.kind === 'conflict' && clash.owner === first.from.tag;
  return {
    message: `${describeChain(chain)}, ${message}.`,
    remedy,
    path: isOwnConflict ? ['conflict', clash.link.name] : ['require', first.link.name],
  };
}
