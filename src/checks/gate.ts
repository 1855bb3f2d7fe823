import { addTo } from '../collections.js';
import { memoize } from '../concurrency.js';
import type { Context } from '../context/context.js';
import { UserError } from '../errors.js';
import type { Files } from '../files.js';
import { locator } from '../manifest/json.js';
import type { Reporter } from '../reporter.js';
import { count, decodeText } from '../text.js';
import { toProblems, type CheckOptions, type Finding } from '../validate/finding.js';
import { passes, type FileProblem } from '../validate/problem.js';
import { ruleOf, type RuleId } from '../validate/rules.js';

/** A finding in a file. A position by `JsonPath` lies in `text`. */
export interface FileFinding extends Finding {
  file: string;
  text?: string;
  /** The folder of the package that it is held against. */
  folder?: string;
}

/** Drops the findings of rules that are switched off, and gives the rest their level and position. */
export function problemsIn(findings: readonly FileFinding[], options: CheckOptions): FileProblem[] {
  return findings.flatMap(({ file, text = '{}', ...finding }) =>
    toProblems([finding], { source: 'manifest', locate: locator(text), file }, options).map(
      (problem) => ({ ...problem, file }),
    ),
  );
}

/** Makes one warning of those that the manifests of several packages share. */
function withSharedOnce(problems: readonly FileProblem[]): FileProblem[] {
  const groups = new Map<unknown, FileProblem[]>();
  for (const each of problems) {
    const isShareable = each.severity === 'warning' && /(composer|package)\.json$/.test(each.file);
    addTo(groups, isShareable ? `${each.rule} ${each.message}` : each, each);
  }
  return [...groups.values()].flatMap((group) => {
    const others = new Set(group.map(({ file }) => file)).size - 1;
    const same = ` The same goes for ${count(others, 'more package')}.`;
    return others === 0
      ? group
      : group.slice(0, 1).map((each) => ({ ...each, message: each.message + same }));
  });
}

/** Says which entries of `ignore-rules` accept the warnings that `strict` refuses. */
export function waysToAccept(problems: readonly FileProblem[]): string[] {
  const entries = problems
    .filter(({ kind }) => kind === 'warning')
    .flatMap(({ rule, file, names = [file] }) => names.map((name) => `  ${rule} => ${name}`));
  return entries.length > 0
    ? ['To accept what is meant, add to ignore-rules:', ...new Set(entries)]
    : [];
}

/** Reports the problems and returns them, errors first: GitHub shows only ten annotations of a kind. */
export async function reportProblems(
  problems: readonly FileProblem[],
  files: Files,
  reporter: Reporter,
): Promise<FileProblem[]> {
  const ordered = problems.toSorted((a, b) => a.severity.localeCompare(b.severity));
  const linesOf = memoize(async (file: string) => {
    // A problem may be about a file that is gone.
    const bytes = await files.read(file);
    return bytes ? decodeText(bytes).text.split(/\r?\n/) : [];
  });
  for (const each of withSharedOnce(ordered))
    reporter.problem(each, (await linesOf(each.file))[each.line - 1]);
  return ordered;
}

/**
 * Reports the problems of a release, and throws if one stops it: under `strict`, by its rule, or
 * because `alsoStops` says so. The others are shown as warnings.
 */
export async function gate(
  problems: readonly FileProblem[],
  files: Files,
  { settings, reporter }: Pick<Context, 'settings' | 'reporter'>,
  alsoStops?: (problem: FileProblem) => boolean,
): Promise<void> {
  const stops = (each: FileProblem): boolean => {
    const isFatal = each.kind === 'invalid' || ruleOf(each.rule as RuleId).stopsRelease;
    return ((settings.strict || isFatal) && !passes([each], settings)) || !!alsoStops?.(each);
  };
  const graded = problems.map((each): FileProblem => ({
    ...each,
    severity: stops(each) ? 'error' : 'warning',
  }));
  const reported = await reportProblems(graded, files, reporter);
  const [first, ...others] = reported.filter(({ severity }) => severity === 'error');
  if (!first) return;
  const more = others.length > 0 ? ` (${count(others.length, 'more problem')} above.)` : '';
  const accepting = settings.strict ? waysToAccept([first, ...others]) : [];
  throw new UserError(`${first.file}, line ${first.line}, stops the release: ${first.message}`, {
    subject: first.file,
    remedy: [first.remedy + more, ...accepting].join('\n'),
  });
}
