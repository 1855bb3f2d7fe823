import { UserError } from '../errors.js';
import type { Files } from '../files.js';
import { findProblems } from '../project/problems.js';
import type { Project } from '../project/project.js';
import type { Reporter } from '../reporter.js';
import type { Settings } from '../settings/settings.js';
import { count, decodeText } from '../text.js';
import type { CheckOptions } from '../validate/finding.js';
import type { FileProblem } from '../validate/problem.js';
import type { Context } from './context.js';

/** Finds our own problems and, under `composer-validate`, those of the real Composer. */
export async function findAllProblems(
  project: Project,
  files: Files,
  context: Context,
  {
    checks = context.settings,
    forComposer = context.settings,
    lastOf,
  }: {
    checks?: CheckOptions;
    forComposer?: Settings;
    lastOf?: (group: string | undefined) => string | undefined;
  } = {},
): Promise<FileProblem[]> {
  const problems = await findProblems(project, files, checks, lastOf);
  if (!context.settings.composerValidate) return problems;
  const { askComposer } = await import('./composer-lines.js');
  return [...problems, ...(await askComposer(project, forComposer, context))];
}

/** Reports the problems and returns them, errors first: GitHub shows only ten annotations of a kind. */
export async function reportProblems(
  problems: readonly FileProblem[],
  files: Files,
  reporter: Reporter,
): Promise<FileProblem[]> {
  const ordered = problems.toSorted((a, b) => a.severity.localeCompare(b.severity));
  const sources = new Map<string, string[]>();
  for (const problem of ordered) {
    const { file, line } = problem;
    if (!sources.has(file)) {
      // A problem may be about a file that is gone.
      const bytes = await files.read(file);
      sources.set(file, bytes ? decodeText(bytes).text.split(/\r?\n/) : []);
    }
    reporter.problem(problem, sources.get(file)?.[line - 1]);
  }
  return ordered;
}

/** Reports the problems of a release: those that `stops` picks as errors, and the rest as warnings. Throws at an error. */
export async function reportAndStop(
  problems: readonly FileProblem[],
  stops: (problem: FileProblem) => boolean,
  files: Files,
  reporter: Reporter,
): Promise<void> {
  const graded = problems.map((each): FileProblem => ({
    ...each,
    severity: stops(each) ? 'error' : 'warning',
  }));
  const reported = await reportProblems(graded, files, reporter);
  const [first, ...others] = reported.filter(({ severity }) => severity === 'error');
  if (!first) return;
  const more = others.length > 0 ? ` (${count(others.length, 'more problem')} above.)` : '';
  throw new UserError(
    `${first.file}, line ${first.line}, stops the release: ${first.message} ${first.remedy}${more}`,
  );
}
