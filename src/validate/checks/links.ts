import { quote } from '../../errors.js';
import { asObject, asString, stringEntries } from '../../manifest/json-values.js';
import type { JsonObject } from '../../manifest/json.js';
import { isPlatformPackage, LINK_TYPES, type LinkType } from '../../manifest/links.js';
import { tryNormalizeVersion } from '../../version/composer-version.js';
import {
  allows,
  matchesNothing,
  tryParseConstraint,
  type Constraint,
} from '../../version/constraint.js';
import { finding, type Finding, type Findings } from '../finding.js';
import { nameFault } from '../formats.js';
import type { RuleId } from '../rules.js';

interface WrittenLink {
  type: LinkType;
  name: string;
  text: string;
}

/** A version above every real one, which only a constraint without an upper limit allows it. */
const FAR_FUTURE = '10000000-dev';

const INLINE_ALIAS = /(?:^|[|,] *)([^,\s#|]+)(?:#[^ ]+)? +as +([^,\s|]+)(?:$| *[|,])/;

/** The pairs of maps that must not both hold a name. The finding points to the first. */
const OVERLAPS: readonly [LinkType, LinkType, rule: RuleId, remedy: string][] = [
  ['require-dev', 'require', 'require-twice', 'Keep it in one of the two.'],
  ['conflict', 'replace', 'conflict-replaced', 'Delete the conflict; replacing implies it.'],
  ['replace', 'require', 'require-provided', 'Delete it here to have it installed.'],
  ['replace', 'require-dev', 'require-provided', 'Delete it here to have it installed.'],
  ['provide', 'require', 'require-provided', 'Delete it here to have it installed.'],
  ['provide', 'require-dev', 'require-provided', 'Delete it here to have it installed.'],
];

export function* checkLinks(manifest: JsonObject): Findings {
  for (const type of LINK_TYPES) {
    for (const [name, text] of stringEntries(manifest[type])) {
      const link = { type, name, text };
      yield* checkTarget(link, manifest);
      const ownVersion = asString(manifest.version);
      if (text !== 'self.version') yield* checkConstraint(link);
      else if (tryNormalizeVersion(ownVersion) && !tryParseConstraint(ownVersion)) {
        yield* checkConstraint({ ...link, text: ownVersion });
      }
    }
  }
}

function* checkTarget(link: WrittenLink, manifest: JsonObject): Findings {
  const { type, name } = link;
  const fault = isPlatformPackage(name) ? undefined : nameFault(name);
  if (fault) yield about(link, 'link-name', fault.reason, fault.remedy);
  if (name !== '' && name.toLowerCase() === asString(manifest.name).toLowerCase()) {
    yield about(
      link,
      'link-self',
      'is this package itself',
      'Delete the entry, or correct "name".',
    );
  }
  for (const [own, other, rule, remedy] of OVERLAPS) {
    if (own !== type || !Object.hasOwn(asObject(manifest[other]), name)) continue;
    yield about(link, rule, `is also in "${other}"`, remedy);
  }
}

function* checkConstraint(link: WrittenLink): Findings {
  const { type, text } = link;
  const constraint = tryParseConstraint(text);
  if (!constraint) {
    const remedy = text.includes('~>')
      ? 'Write ~ instead of ~>.'
      : 'Write it like ^1.2, ~1.2.3, 1.2.*, ">=1.2 <2.0" or dev-main.';
    yield about(link, 'constraint-invalid', `has the unreadable constraint ${quote(text)}`, remedy);
    return;
  }
  if (matchesNothing(constraint)) {
    const remedy = 'Join alternatives with ||; a space or a comma means "and".';
    yield about(
      link,
      'constraint-empty',
      `asks for ${quote(text)}, which no version matches`,
      remedy,
    );
  }
  if (type === 'require') yield* checkRange(link, constraint);
  if (type !== 'require' && type !== 'require-dev') return;

  if (text.includes(' as ') && !isValidAlias(text)) {
    const remedy = 'Put an exact version on both sides, as in "dev-main as 1.2.0".';
    yield about(link, 'alias-invalid', `has the unusable alias ${quote(text)}`, remedy);
  }
  if (text.includes('#')) {
    const remedy = 'Require a tag or a branch; the lock file pins the commit.';
    yield about(link, 'constraint-commit', `points to a commit with ${quote(text)}`, remedy);
  }
}

function* checkRange(link: WrittenLink, constraint: Constraint): Findings {
  const [bound, ...others] = constraint.flat();
  const isExact = constraint.length === 1 && others.length === 0 && bound?.operator === '==';
  if (allows(constraint, FAR_FUTURE) && !isPlatformPackage(link.name)) {
    const remedy = 'Limit it to the major versions you support, as in ^1.2.';
    yield about(link, 'constraint-unbound', `has no upper limit in ${quote(link.text)}`, remedy);
  } else if (isExact && allows([[{ operator: '>=', version: '1.0.0.0-dev' }]], bound.version)) {
    const remedy = 'Allow compatible updates with ^ in front of the version.';
    yield about(link, 'constraint-exact', `is pinned to ${quote(link.text)}`, remedy);
  }
}

function isValidAlias(text: string): boolean {
  const [, actual = '', alias = ''] = INLINE_ALIAS.exec(text) ?? [];
  return [actual, alias].every(tryNormalizeVersion);
}

function about(
  { type, name }: WrittenLink,
  rule: RuleId,
  predicate: string,
  remedy: string,
): Finding {
  return finding(rule, [type, name], `${quote(name)} in "${type}" ${predicate}.`, remedy);
}
