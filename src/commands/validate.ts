import { UserError } from '../errors.js';
import { findAllProblems, reportProblems } from '../release/checks/validation.js';
import { describePackage } from '../release/project.js';
import { count } from '../text.js';
import { passes } from '../validate/problem.js';
import { projectOnDisk, type Context } from './context.js';

export default async function validateCommand(context: Context): Promise<void> {
  const { settings, reporter, result, run } = context;
  const project = await projectOnDisk(context);
  const problems = await reportProblems(
    await findAllProblems(project, settings, context),
    project,
    reporter,
  );
  result.packages = project.packages.map((each) => describePackage(each));
  result.problems = problems;
  result.valid = passes(problems, settings);

  if (run.pullRequest && !run.pullRequest.isMerged) {
    const { previewNextVersion } = await import('./preview.js');
    await previewNextVersion(context);
  }
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  const manifests = count(project.packages.filter(({ manifest }) => manifest).length, 'manifest');
  const tally = `${count(errors, 'error')} and ${count(problems.length - errors, 'warning')} in ${manifests}`;
  if (result.valid) return reporter.info(`Valid: ${tally}.`);
  throw new UserError(`Not valid: ${tally}${errors === 0 ? '; under strict, warnings fail' : ''}.`);
}
