import { quote } from '../../../errors.js';
import { listSome } from '../../../text.js';
import { allows, tryParseConstraint } from '../../../version/constraint.js';
import { isAbove, type Version } from '../../../version/version.js';
import {
  inFile,
  titleOf,
  type Comparison,
  type Rule,
  type ShippedFinding,
  type SiblingRelease,
} from '../comparison.js';
import { linksOf, type Shipped } from '../shipped-package.js';
import { bySibling, changedUses, keepNew, type SiblingUse } from './sibling-uses.js';

/** The first release that passes a test which all later ones pass too. */
async function firstWhere(
  releases: readonly SiblingRelease[],
  test: (shipped: Shipped) => Promise<boolean> | boolean,
): Promise<SiblingRelease | undefined> {
  const passes = async (index: number): Promise<boolean> => {
    const shipped = await releases[index]?.open();
    return shipped !== undefined && test(shipped);
  };
  await Promise.all(releases.map((each) => each.tree()));
  let [failing, passing] = [-1, releases.length];
  while (passing - failing > 1) {
    const middle = Math.floor((failing + passing) / 2);
    if (await passes(middle)) passing = middle;
    else failing = middle;
  }
  return releases[passing];
}

/** The releases that Composer may pick: prereleases only where no stable one is allowed. */
function allowedBy(
  releases: readonly SiblingRelease[],
  constraint: string,
  conflict: string | undefined,
): SiblingRelease[] {
  const [wanted, refused] = [constraint, conflict].map((text) => text && tryParseConstraint(text));
  const allowed = releases.filter(
    ({ version: { normalized } }) =>
      wanted && allows(wanted, normalized) && !(refused && allows(refused, normalized)),
  );
  const stable = allowed.filter(({ version }) => !version.stage);
  return stable.length > 0 && !/alpha|beta|rc/i.test(constraint) ? stable : allowed;
}

/** The constraint with its floor at a version. Alternatives for later versions stay. */
function startingAt(constraint: string, version: Version): string {
  const operator = /^\s*(~(?=v?\d+\.\d+\.\d)|>=(?!.*<))/.exec(constraint)?.[1] ?? '^';
  const later = constraint
    .split(/\|+/)
    .map((each) => each.trim())
    .filter((each) => Number(/\d+/.exec(each)?.[0]) > version.core[0]);
  return [`${operator}${version.text}`, ...later].join(' || ');
}

async function lackedBy(shipped: Shipped, uses: readonly SiblingUse[]): Promise<SiblingUse[]> {
  const holds = await Promise.all(uses.map(({ name }) => shipped.code.holds(name)));
  return uses.filter((_, index) => !holds[index]);
}

async function checkSibling(
  sibling: Shipped,
  uses: readonly SiblingUse[],
  comparison: Comparison,
): Promise<ShippedFinding[]> {
  const { now } = comparison;
  const constraint = linksOf(now, 'require').get(sibling.name) ?? '';
  if (!tryParseConstraint(constraint)) return [];
  const { past, next } = await comparison.releasesOf(sibling);
  const allowed = allowedBy(past, constraint, linksOf(now, 'conflict').get(sibling.name));
  // The sibling may be younger than the lowest tag.
  const floor = (await allowed[0]?.open()) ? allowed[0] : await firstWhere(allowed, () => true);
  const lowest = await floor?.open();
  const lacked = lowest ? await keepNew(await lackedBy(lowest, uses), comparison) : [];
  const [first] = lacked;
  if (!floor || !first) return [];

  const later = allowed.filter(({ version }) => isAbove(version, floor.version));
  const complete = await firstWhere(
    later,
    async (each) => (await lackedBy(each, lacked)).length === 0,
  );
  const needed = complete?.version ?? next;
  const finding = inFile(now, first, {
    message: `${sibling.name} ${floor.version.text} lacks ${listSome(lacked.map(({ name }) => name))}, but ${titleOf(now)} allows that version with ${quote(constraint)}.`,
    remedy: needed
      ? `Require ${quote(sibling.name)}: ${quote(startingAt(constraint, needed))}.`
      : `Release ${sibling.name} first, and require that version.`,
  });
  return [finding];
}

export const siblingFloor: Rule = async (comparison) => {
  const required = linksOf(comparison.now, 'require');
  const uses = bySibling(await changedUses(comparison), ({ holders }) =>
    holders.find(({ name }) => required.has(name)),
  );
  const findings = [...uses].map(([sibling, own]) => checkSibling(sibling, own, comparison));
  return (await Promise.all(findings)).flat();
};
