import { posix } from 'node:path';
import { quote } from '../../../errors.js';
import { isPlatformPackage } from '../../../manifest/links.js';
import { sameName, shortName, VERSION_TEST } from '../../../php/names.js';
import { NEWER_FUNCTIONS } from '../../../php/outline/novelties.js';
import type { Novelty } from '../../../php/outline/types.js';
import { MANIFEST_FILES } from '../../../project/project.js';
import { listSome } from '../../../text.js';
import { allows, overlaps, parseConstraint } from '../../../version/constraint.js';
import { tryParseConstraint } from '../../../version/constraint-parser.js';
import type { CodeFile } from '../code/code.js';
import { textOf } from '../code/outlines.js';
import {
  inFile,
  inManifest,
  orRelease,
  releaseTitle,
  titleOf,
  type Rule,
  type ShippedFinding,
} from '../comparison.js';
import { linksOf, type Shipped } from '../shipped-package.js';

/** PHP's minor versions from 5.0 to 8.5. A later one counts once a constraint starts at it. */
const PHP_LINES = Object.entries({ 5: 7, 7: 5, 8: 6 }).flatMap(([major, minors]) =>
  Array.from({ length: minors }, (_, minor) => `${major}.${minor}`),
);

/** The PHP versions that one constraint allows and another does not: whole lines, or a line's start. */
function droppedVersions(before: string, after: string): string[] {
  const [old, current] = [before, after].map(tryParseConstraint);
  if (!old || !current) return [];
  const floors = old
    .flat()
    .filter(({ operator }) => operator === '>=' || operator === '==')
    .map(({ version }) => version.replace(/-dev$/, ''));
  const lineOf = (version: string): string => version.split('.', 2).join('.');
  const isDropped = (version: string): boolean => allows(old, version) && !allows(current, version);
  return [...new Set([...PHP_LINES, ...floors.map(lineOf)])].flatMap((line) => {
    const starts = floors.filter((version) => lineOf(version) === line);
    const dropped = [`${line}.0.0`, ...starts].find(isDropped);
    if (!allows(current, `${line}.99.0`) && (dropped || isDropped(`${line}.99.0`))) return [line];
    return dropped ? [dropped.replace(/\.0$/, '')] : [];
  });
}

export const phpRaised: Rule = (comparison) => {
  const { now, then, last, next = last } = comparison;
  if (!then || !last || !next || last.stage) return [];
  const isPatch = last.core[0] === next.core[0] && last.core[1] === next.core[1];
  const [before, after] = [then, now].map((each) => linksOf(each, 'require').get('php'));
  const dropped = isPatch && before && after ? droppedVersions(before, after) : [];
  if (dropped.length === 0) return [];
  const minor = `${last.core[0]}.${last.core[1] + 1}.0`;
  const finding = inManifest(now, ['require', 'php'], {
    names: [`php ${dropped.at(-1)}`],
    message: `${releaseTitle(comparison)} drops PHP ${listSome(dropped)}, whose users would get no more fixes for ${last.core[0]}.${last.core[1]}.`,
    remedy: `Restore ${quote(before ?? '')}, or ${orRelease(comparison, minor, 'release a minor version with a "feat:" commit')}.`,
  });
  return [finding];
};

/** The lowest line of PHP that a package allows, such as `7.4`. */
function floorOf(shipped: Shipped | undefined): string | undefined {
  const constraint = tryParseConstraint((shipped && linksOf(shipped, 'require').get('php')) ?? '*');
  if (!constraint || allows(constraint, '4.0.0.0')) return undefined;
  return PHP_LINES.find((line) => overlaps(constraint, parseConstraint(`${line}.*`)));
}

/** Whether no dependency can bring a polyfill. */
function requiresOnlyPlatform(shipped: Shipped): boolean {
  const names = [...linksOf(shipped, 'require').keys()];
  return names.every((name) => isPlatformPackage(name) || name.startsWith('psr/'));
}

/** What a file uses that the lowest allowed PHP lacks. */
async function tooNewIn({ outline, path }: CodeFile, shipped: Shipped): Promise<Novelty[]> {
  const floor = floorOf(shipped);
  const newer = outline.novelties.filter(({ since }) => floor !== undefined && since > floor);
  const isCall = ({ what }: Novelty): boolean => what.endsWith('()');
  if (!newer.some(isCall)) return newer;
  const entry = await shipped.archive.resolve(path);
  const mayBeSupplied =
    !requiresOnlyPlatform(shipped) ||
    (entry && VERSION_TEST.test(await textOf(shipped.archive, entry)));
  const always = mayBeSupplied ? undefined : await shipped.code.functions();
  const known = [
    ...(always ?? []),
    ...outline.functions.map(({ name }) => name),
    // A method that wraps the function of its name is called only in that function's place.
    ...outline.classes.flatMap(({ members }) =>
      [...members.keys()].map((key) => key.replace('()', '')),
    ),
  ];
  // A test for one newer function is a test for its version of PHP.
  const tested = outline.guarded.map(
    (name) => NEWER_FUNCTIONS.get(shortName(name).toLowerCase()) ?? '',
  );
  const isKnown = ({ what, since }: Novelty): boolean =>
    !always ||
    tested.some((version) => version >= since) ||
    known.some((name) => sameName(`${shortName(name)}()`, what));
  return newer.filter((each) => !isCall(each) || !isKnown(each));
}

/** Whether only code that tests PHP's version, or tests for a function, refers to a file. */
async function isUsedOnlyUnderTests({ path }: CodeFile, { code }: Shipped): Promise<boolean> {
  if (code.autoload.files.includes(path)) return false;
  const word = new RegExp(`\\b${posix.basename(path, '.php').replace(/\W/g, '.')}\\b`);
  const users = (await code.texts()).filter(
    ({ entry, text }) => entry.path !== path && word.test(text),
  );
  const hasTest = (text: string): boolean =>
    VERSION_TEST.test(text) || /(function|enum)_exists/.test(text);
  return users.length > 0 && users.every(({ text }) => hasTest(text));
}

export const phpTooNew: Rule = async (comparison) => {
  const { now, then, isInQuestion } = comparison;
  const [floor, floorThen = floor] = [floorOf(now), floorOf(then)];
  if (!floor || !floorThen) return [];
  const isLowered = floor < floorThen && isInQuestion(MANIFEST_FILES.composer);
  const files = isLowered
    ? await now.code.read(await now.code.allEntries())
    : await comparison.newCode();
  const findings: ShippedFinding[] = [];
  for (const file of files) {
    const { path } = file;
    const [first, ...rest] = await tooNewIn(file, now);
    if (!first) continue;
    const entry = await then?.archive.resolve(path);
    const [before] = then && entry ? await then.code.read([entry]) : [];
    const wasTooNew = then && before && (await tooNewIn(before, then)).length > 0;
    if (wasTooNew || (await isUsedOnlyUnderTests(file, now))) continue;
    const needed = [first, ...rest]
      .map(({ since }) => since)
      .sort()
      .at(-1);
    const what = listSome([first, ...rest].map((each) => each.what));
    findings.push(
      inFile(
        now,
        { ...first, path },
        {
          message: `${quote(path)} needs PHP ${needed} for ${what}, but ${titleOf(now)} allows ${floor}.`,
          remedy: `Write it for PHP ${floor}, or raise "php" in composer.json.`,
        },
      ),
    );
  }
  return findings;
};
