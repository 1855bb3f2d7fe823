import { groupBy } from '../collections.js';
import type { LocatedProblem } from '../reporter.js';
import { count, listSome } from '../text.js';
import type { FileProblem } from '../validate/problem.js';
import { joined, proposed, type ConfigProposal } from './proposal.js';

/** Errors that keep nobody from installing the package. */
const HARMLESS = ['description-missing', 'key-unknown'];

function filesOf(problems: readonly FileProblem[], ...rules: string[]): string[] {
  return [...new Set(problems.filter(({ rule }) => rules.includes(rule)).map(({ file }) => file))];
}

/** The settings that answer what a project has lived with so far. Real faults are left to fail. */
export function settleProblems(
  problems: readonly FileProblem[],
  isUnpublished: (manifest: string) => boolean,
): ConfigProposal {
  const declaring = filesOf(problems, 'version-present');
  const stale = filesOf(problems, 'lock-stale', 'lock-unsatisfied');
  const ignored = HARMLESS.filter((rule) => filesOf(problems, rule).length > 0);
  const nameless = filesOf(problems, 'name-missing').filter(isUnpublished);
  const entries = [...ignored, ...nameless.map((file) => `name-missing => ${file}`)];
  const ofVersion = `Releases keep "version" up to date in ${listSome(declaring)}, so "check-version" is off.`;
  const ofLock = `"check-lock" is off, since a lock is out of date (${listSome(stale)}). Run "composer update", then remove the setting.`;
  const ofIgnored = ignored.map(
    (rule) => `${rule} is in "ignore-rules" until you mend ${listSome(filesOf(problems, rule))}.`,
  );
  return joined(
    declaring.length > 0 && proposed({ 'check-version': false }, ofVersion),
    stale.length > 0 && proposed({ 'check-lock': false }, ofLock),
    entries.length > 0 && proposed({ 'ignore-rules': entries }, ...ofIgnored),
  );
}

export function describeCheck(problems: readonly LocatedProblem[], isPassing: boolean): string {
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  const warnings = problems.filter(({ severity }) => severity === 'warning');
  const byRule = [...groupBy(warnings, ({ rule }) => rule)];
  const tally = listSome(byRule.map(([rule, { length }]) => `${length} ${rule}`));
  const verdict = isPassing
    ? 'The check passes.'
    : `The check fails until you mend ${errors > 0 ? `the ${count(errors, 'error')} above` : 'its warnings'}.`;
  if (warnings.length === 0) return verdict;
  return `${verdict} "composer-release validate" shows ${count(warnings.length, 'warning')}: ${tally}.`;
}
