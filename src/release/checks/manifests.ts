import { UserError } from '../../errors.js';
import { decodeManifest } from '../../manifest/decode.js';
import { unsatisfiedRequirements } from '../../manifest/lock.js';
import { joinPath } from '../../paths.js';
import { count, listSome } from '../../text.js';
import { passes, type FileProblem } from '../../validate/problem.js';
import type { Package, Project } from '../project.js';
import type { Session } from '../session.js';
import { findAllProblems, findProblems, reportProblems } from './validation.js';

/** An application and a monorepo's root are never installed by name. */
export function needsName(each: Package, { packages, directory }: Project): boolean {
  const isRoot = each.folder === directory && packages.some(({ folder }) => folder !== directory);
  const { type, data } = each.manifest ?? {};
  const isProject = type === 'npm' ? data?.private === true : data?.type === 'project';
  return data !== undefined && !isProject && !isRoot;
}

async function enforce(
  session: Session,
  project: Project,
  problems: readonly FileProblem[],
): Promise<void> {
  const { strict } = session.options;
  const stops = (problem: FileProblem): boolean => {
    // Composer aborts on a lock that it cannot load, as it does on such a manifest.
    const isRejected =
      problem.kind === 'invalid' || ['lock-syntax', 'lock-invalid'].includes(problem.rule);
    if (isRejected || (strict && !passes([problem], { strict }))) return true;
    const owner = project.packages.find(({ manifest }) => manifest?.file === problem.file);
    return problem.rule === 'name-missing' && owner !== undefined && needsName(owner, project);
  };
  const graded = problems.map((each): FileProblem => ({
    ...each,
    severity: stops(each) ? 'error' : 'warning',
  }));
  const reported = await reportProblems(graded, project, session.reporter);
  if (reported.length > 0)
    session.result.problems = [...(session.result.problems ?? []), ...reported];
  const [first, ...others] = reported.filter(({ severity }) => severity === 'error');
  if (!first) return;
  const more = others.length > 0 ? ` (${count(others.length, 'more problem')} above.)` : '';
  throw new UserError(
    `${first.file}, line ${first.line}, stops the release: ${first.message} ${first.remedy}${more}`,
  );
}

export async function checkManifests(session: Session, project: Project): Promise<void> {
  const { options } = session;
  // A missing name stops a release even when the check for publishing is switched off.
  const isKept = (problem: FileProblem): boolean =>
    options.checkPublish ||
    problem.kind !== 'publish' ||
    project.packages.some(
      (each) => each.manifest?.file === problem.file && !each.name && needsName(each, project),
    );
  const forComposer = options.strict
    ? options
    : { ...options, checkPublish: false, checkLock: false };
  const problems = await findAllProblems(
    project,
    { ...options, checkPublish: true },
    session,
    forComposer,
  );
  await enforce(session, project, problems.filter(isKept));
}

async function unsatisfiedIn({ files }: Project, folder: string): Promise<string[]> {
  const manifest = await files.read(joinPath(folder, 'composer.json'));
  const lock = await files.read(joinPath(folder, 'composer.lock'));
  if (!manifest || !lock) return [];
  return unsatisfiedRequirements(decodeManifest(manifest), decodeManifest(lock)).map(
    ({ name }) => name,
  );
}

/** Refuses edits after which a lock no longer satisfies its manifest. */
async function checkLocks(before: Project, after: Project): Promise<void> {
  for (const { folder, path, manifest } of after.packages) {
    if (manifest?.type !== 'composer') continue;
    const known = await unsatisfiedIn(before, folder);
    const names = (await unsatisfiedIn(after, folder)).filter((name) => !known.includes(name));
    if (names.length === 0) continue;
    const place = path === '.' ? '' : ` --working-dir=${path}`;
    throw new UserError(
      `${joinPath(folder, 'composer.lock')} pins ${listSome(names)} at a version that the new constraints exclude. Add this line to the composer setting: update ${names.join(' ')} --no-install${place}`,
    );
  }
}

/** Validates again after the edits, and reports only what they brought. */
export async function checkEdited(
  session: Session,
  before: Project,
  after: Project,
  { locksAreFinal }: { locksAreFinal: boolean },
): Promise<void> {
  const key = ({ file, rule }: FileProblem): string => `${rule} ${file}`;
  const known = new Set((await findProblems(before, session.options)).map(key));
  const fresh = (await findProblems(after, session.options)).filter(
    (each) => !known.has(key(each)),
  );
  if (locksAreFinal && !fresh.some(({ rule }) => rule.endsWith('-syntax')))
    await checkLocks(before, after);
  await enforce(
    session,
    after,
    fresh.filter(({ kind }) => locksAreFinal || kind !== 'lock'),
  );
}
