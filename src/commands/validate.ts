import { UserError } from '../errors.js';
import { diskFiles, remembering } from '../files.js';
import { isShallow, localTags } from '../git/working-copy/local-tags.js';
import {
  highestVersions,
  anyLagsBehind,
  undeclaredLinks,
} from '../plan/versions/outdated-constraints.js';
import { discoverProject } from '../project/discover.js';
import { describePackage, type Project } from '../project/project.js';
import { count } from '../text.js';
import { passes } from '../validate/problem.js';
import { layoutOf, type Context } from '../workspace/context.js';
import { findAllProblems, reportProblems } from '../workspace/problems.js';
import type { Ending } from './ending.js';
import type { Preview } from './preview.js';

/** Finds the last releases where a constraint may lag behind one, and in a pull request the next ones. */
async function readVersions(context: Context, project: Project): Promise<Preview> {
  const { root, env, settings, run } = context;
  if (run.pullRequest?.isMerged === false)
    return (await import('./preview.js')).previewNextVersion(context);

  const links = undeclaredLinks(project);
  const matter = (tags: readonly string[], branch?: string): boolean =>
    anyLagsBehind(links, highestVersions(project, tags, settings, branch));
  // A full clone's tags are on disk, so it mostly needs no git process to see that none matters.
  const mayMatter = links.length > 0 && (isShallow(root) || matter(await localTags(root, env)));
  if (!mayMatter) return { versions: {} };
  const { findLastReleases } = await import('./last-releases.js');
  return { facts: await findLastReleases(context, matter), versions: {} };
}

export default async function validateCommand(context: Context): Promise<Ending> {
  const { settings, reporter, root } = context;
  const files = remembering(diskFiles(root));
  const project = await discoverProject(files, await layoutOf(context));
  const { facts, versions } = await readVersions(context, project);
  const last = new Map(facts?.groups.map((each) => [each.group.name, each.versions.last]));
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
