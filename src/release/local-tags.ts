import fs from 'node:fs';
import path from 'node:path';
import { gitEnvironment } from '../git/environment.js';
import { Git } from '../git/git.js';
import { tagNamesOf } from '../plan/groups.js';
import { linksIn } from '../plan/siblings.js';
import type { Project } from '../project/project.js';
import { accepts, isAhead } from '../version/raise-constraint.js';
import { tryParseConstraint } from '../version/constraint.js';
import type { Version } from '../version/version.js';
import type { Context } from '../workspace/context.js';

/** The constraints that only a sibling's last release can be held against. */
export function undeclaredLinks(project: Project): ReturnType<typeof linksIn> {
  return linksIn(project).filter(
    ({ to, map, constraint }) =>
      to.versioned &&
      to.manifest.data.version === undefined &&
      !['conflict', 'replace'].includes(map) &&
      (to.manifest.type === 'npm' || tryParseConstraint(constraint) !== undefined),
  );
}

export function isShallow({ root }: Context): boolean {
  return fs.existsSync(path.join(root, '.git/shallow'));
}

/** Each group's last release by the clone's own tags, where a constraint may lag behind it. No remote is asked. */
export async function lastLocalReleases(
  context: Context,
  project: Project,
): Promise<Map<string | undefined, Version>> {
  const { root, env, settings } = context;
  if (!fs.existsSync(path.join(root, '.git'))) return new Map();
  const git = new Git(root, gitEnvironment(env, false));
  const highest = async (...flags: string[]): Promise<Map<string | undefined, Version>> => {
    const { stdout } = await git.attempt([
      'for-each-ref',
      '--format=%(refname:strip=2)',
      ...flags,
      'refs/tags',
    ]);
    const names = stdout.toString().split('\n');
    const tops = project.groups.map(
      (group) => [group.name, tagNamesOf(group, settings).versionTags(names)[0]?.version] as const,
    );
    return new Map(tops.flatMap(([name, version]) => (version ? [[name, version]] : [])));
  };
  // To tell which tags this branch has takes a walk through the history, so that comes second.
  const anywhere = await highest();
  const mayLag = undeclaredLinks(project).some(({ to, constraint }) => {
    const last = anywhere.get(to.group);
    return last && !isAhead(constraint, last) && !accepts(to.manifest.type, constraint, last);
  });
  return mayLag ? highest('--merged=HEAD') : new Map();
}
