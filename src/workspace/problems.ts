import type { Files } from '../files.js';
import { findProblems } from '../project/problems.js';
import type { Project } from '../project/project.js';
import type { Reporter } from '../reporter.js';
import type { Settings } from '../settings/settings.js';
import { decodeText } from '../text.js';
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
      sources.set(
        file,
        decodeText((await files.read(file)) ?? new Uint8Array()).text.split(/\r?\n/),
      );
    }
    reporter.problem(problem, sources.get(file)?.[line - 1]);
  }
  return ordered;
}
