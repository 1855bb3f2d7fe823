import { UserError } from '../errors.js';
import { diskFiles } from '../files.js';
import { describePackage } from '../project/project.js';
import { count } from '../text.js';
import { passes } from '../validate/problem.js';
import { projectOnDisk, type Context } from '../workspace/context.js';
import { findAllProblems, reportProblems } from '../workspace/problems.js';
import type { Ending } from './ending.js';

export default async function validateCommand(context: Context): Promise<Ending> {
  const { settings, reporter, run, root } = context;
  const project = await projectOnDisk(context);
  const files = diskFiles(root);
  const found = await findAllProblems(project, files, context);
  const problems = await reportProblems(found, files, reporter);
  const isOpenPullRequest = run.pullRequest?.isMerged === false;
  const preview = isOpenPullRequest
    ? await (await import('./preview.js')).previewNextVersion(context)
    : undefined;
  const packages = project.packages.map((each) => describePackage(each));
  const result = { packages, problems, valid: passes(problems, settings), ...preview?.versions };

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
