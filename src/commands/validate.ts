import { problemsIn, reportProblems, waysToAccept, type FileFinding } from '../checks/gate.js';
import { findAllProblems } from '../checks/manifests.js';
import { layoutOf, type Context } from '../context/context.js';
import { UserError } from '../errors.js';
import { diskFiles, findRepositoryRoot, remembering } from '../files.js';
import type { Preview } from '../find-plan/preview.js';
import { discoverProject } from '../project/discover.js';
import { describePackage } from '../project/project.js';
import type { Ending } from '../result.js';
import { count } from '../text.js';
import { passes, type FileProblem } from '../validate/problem.js';

/** Finds the last releases and judges what would ship. In a pull request it also says the next versions. */
async function readHistory(context: Context): Promise<Preview & { findings: FileFinding[] }> {
  const isWanted =
    context.run.subject.kind === 'change' || findRepositoryRoot(context.root) !== undefined;
  if (!isWanted) return { versions: {}, findings: [] };
  const { previewRelease } = await import('../find-plan/preview.js');
  return previewRelease(context);
}

/** Drops each `path-missing` that `archive-missing` reports too. */
function merge(own: readonly FileProblem[], shipped: readonly FileProblem[]): FileProblem[] {
  const placeOf = ({ file, line, column }: FileProblem): string => `${file}:${line}:${column}`;
  const missing = new Set(shipped.filter(({ rule }) => rule === 'archive-missing').map(placeOf));
  const isRepeated = (each: FileProblem): boolean =>
    each.rule === 'path-missing' && missing.has(placeOf(each));
  return [...own.filter((each) => !isRepeated(each)), ...shipped];
}

export default async function validateCommand(context: Context): Promise<Ending> {
  const { settings, reporter, root } = context;
  const files = remembering(diskFiles(root));
  const project = await discoverProject(files, await layoutOf(context));
  const { facts, versions, findings, objections = [] } = await readHistory(context);
  const known = facts?.groups.filter(({ unreachable }) => unreachable === undefined);
  const last = new Map(known?.map((each) => [each.group.name, each.versions.last]));
  const found = await findAllProblems(project, files, context, {
    lastOf: (group) => last.get(group)?.text,
  });
  const problems = await reportProblems(
    merge(found, problemsIn(findings, settings)),
    files,
    reporter,
  );
  const packages = project.packages.map((each) => describePackage(each));
  const result = { packages, problems, valid: passes(problems, settings), ...versions };

  if (objections.length > 0) return { result: { ...result, valid: false }, failures: objections };

  const errors = problems.filter(({ severity }) => severity === 'error').length;
  const manifests = count(project.packages.filter(({ manifest }) => manifest).length, 'manifest');
  const tally = `${count(errors, 'error')} and ${count(problems.length - errors, 'warning')} in ${manifests}`;
  if (result.valid) {
    reporter.info(`Valid: ${tally}.`);
    return { result };
  }
  const verdict = `Not valid: ${tally}${errors === 0 ? '; under strict, warnings fail' : ''}.`;
  const remedy = errors === 0 ? waysToAccept(problems).join('\n') : undefined;
  return { result, failures: [new UserError(verdict, { remedy })] };
}
