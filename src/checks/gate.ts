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
}

/** Drops the findings of rules that are switched off, and gives the rest their level and position. */
export function problemsIn(findings: readonly FileFinding[], options: CheckOptions): FileProblem[] {
  return findings.flatMap(({ file, text = '{}', ...finding }) =>
    toProblems([finding], { source: 'manifest', locate: locator(text) }, options).map(
      (problem) => ({ ...problem, file }),
    ),
  );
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
  for (const each of ordered) reporter.problem(each, (await linesOf(each.file))[each.line - 1]);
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
  throw new UserError(`${first.file}, line ${first.line}, stops the release: ${first.message}`, {
    subject: first.file,
    remedy: first.remedy + more,
  });
}
