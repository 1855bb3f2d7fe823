import { UserError } from '../errors.js';
import { diskFiles } from '../files.js';
import { describePackage, type Project } from '../project/project.js';
import { isShallow, lastLocalReleases, undeclaredLinks } from '../release/local-tags.js';
import type { Result } from '../result.js';
import { count } from '../text.js';
import { passes } from '../validate/problem.js';
import type { Version } from '../version/version.js';
import { projectOnDisk, type Context } from '../workspace/context.js';
import { findAllProblems, reportProblems } from '../workspace/problems.js';
import type { Ending } from './ending.js';

/** Finds the last releases where a constraint is to be held against them, and in a pull request the next ones. */
async function readVersions(
  context: Context,
  project: Project,
): Promise<{
  last: ReadonlyMap<string | undefined, Version | undefined>;
  versions?: Partial<Result>;
}> {
  const isOpenPullRequest = context.run.pullRequest?.isMerged === false;
  if (!isOpenPullRequest && undeclaredLinks(project).length === 0) return { last: new Map() };
  if (!isOpenPullRequest && !isShallow(context))
    return { last: await lastLocalReleases(context, project) };
  const { previewLastReleases, previewNextVersion } = await import('./preview.js');
  const { facts, versions } = await (isOpenPullRequest ? previewNextVersion : previewLastReleases)(
    context,
  );
  return {
    last: new Map(facts?.groups.map((each) => [each.group.name, each.versions.last])),
    versions,
  };
}

export default async function validateCommand(context: Context): Promise<Ending> {
  const { settings, reporter, root } = context;
  const project = await projectOnDisk(context);
  const files = diskFiles(root);
  const { last, versions } = await readVersions(context, project);
  const found = await findAllProblems(project, files, context, {
    lastOf: (group) => last.get(group)?.text,
  });
  const problems = await reportProblems(found, files, reporter);
  const packages = project.packages.map((each) => describePackage(each));
  const result = { packages, problems, valid: passes(problems, settings), ...versions };

  const errors = problems.filter(({ severity }) => severity === 'error').length;
  const manifests = count(project.packages.filter(({ manifest }) => manifest).length, 'manifest');
  const tally = `${count(errors, 'error')} and ${count(problems.length - errors, 'warning')} in ${manifests}`;
  if (result.valid) {
    reporter.info(`Valid: ${tally}.`);
    return { result };
  }
  const verdict = `Not valid: ${tally}${errors === 0 ? '; under strict, warnings fail' : ''}.`;
  return { result, failures: [new UserError(verdict)] };
}
