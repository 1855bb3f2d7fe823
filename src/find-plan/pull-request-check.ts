import { posix } from 'node:path';
import { problemsIn, type FileFinding } from '../checks/gate.js';
import { ATTRIBUTES_FILE } from '../checks/shipped/archive/export-ignore.js';
import { judgeOfWorkingCopy, type Judged } from '../checks/working-copy.js';
import type { Content } from '../context/repositories.js';
import { quote, unlessRefused, UserError } from '../errors.js';
import type { Files } from '../files.js';
import { joinPath } from '../paths.js';
import type { Facts } from '../plan/facts.js';
import { grownSections } from '../plan/notes/changelog/entries.js';
import type { ChangelogFile } from '../plan/notes/changelog/document.js';
import type { Decided } from '../plan/versions/dependents.js';
import { OWN_VERSION_FILE, versionLine } from '../plan/versions/pull-request-versions.js';
import { CONFIG_FILE } from '../settings/read-settings.js';
import { FILE_START, lessNames, namesOf } from '../validate/finding.js';
import { stepVersion } from '../version/next-version.js';
import { fitsLines, type Version } from '../version/version.js';
import type { Workspace } from '../workspace/workspace.js';
import { forecast } from './forecast.js';
import { changelogOf } from './release-facts.js';

/** A pull request against what it is merged into. */
interface Proposed {
  facts: Facts;
  /** What merging would release. */
  due: readonly Decided[];
  base: string;
}

/** The releases that a branch refuses, since its line has begun and they lie above it. */
function outsideLine(due: readonly Decided[]): Decided[] {
  return due.filter(({ version, facts: { tags, versions } }) => {
    const hasBegun = versions.last !== undefined && fitsLines(versions.last, tags.lines);
    return hasBegun && !fitsLines(version, tags.lines);
  });
}

/** The highest version that a group's line allows next. */
function highestInLine({ facts: { tags, versions }, version }: Decided): Version {
  const level = tags.lines.some((line) => line.length === 1) ? 'minor' : 'patch';
  return stepVersion({ ...versions, declarations: [] }, level, version.stage);
}

/** What a release of these versions would be held to, with each of them kept inside its line. */
async function findAll(
  workspace: Workspace,
  { facts, due }: Pick<Proposed, 'facts' | 'due'>,
  scope: Judged,
): Promise<FileFinding[]> {
  const refused = outsideLine(due);
  const allowed = due.map((each) =>
    refused.includes(each) ? { ...each, version: highestInLine(each) } : each,
  );
  const warnings = refused.map(({ group, version, reason }): FileFinding => ({
    rule: 'outside-line',
    file: group.packages.find(({ manifest }) => manifest)?.manifest?.file ?? CONFIG_FILE,
    at: FILE_START,
    names: [versionLine(group.name, version)],
    message: `The branch ${quote(workspace.branch ?? '')} cannot release ${versionLine(group.name, version)}, so merging would stop its releases. ${reason}`,
    remedy: 'Ask for a lower level, or open the pull request against another branch.',
  }));
  return [...warnings, ...(await (await judgeOfWorkingCopy(workspace, facts))(allowed, scope))];
}

/** What the base is held to by itself. Nothing, where it cannot be read. */
async function findInBase(workspace: Workspace, { facts, base }: Proposed): Promise<FileFinding[]> {
  const { main, past } = workspace;
  const reporter = { ...workspace.reporter, info: () => undefined, notice: () => undefined };
  const found = await unlessRefused(async () => {
    const then = await past.factsAt(base, facts);
    const next = await unlessRefused(() => forecast({ ...workspace, reporter }, then));
    const content: Content = {
      files: await main.filesAt(base),
      treeOf: (clone) => (clone === main ? main.treeAt(base) : clone.workingTree()),
    };
    const due = next instanceof UserError ? [] : next.decided;
    return findAll(workspace, { facts: then, due }, { content });
  });
  return found instanceof UserError ? [] : found;
}

function withoutKnown(
  findings: readonly FileFinding[],
  known: readonly FileFinding[],
): FileFinding[] {
  const keyOf = ({ rule, folder, file }: FileFinding, name?: string): string =>
    JSON.stringify([rule, name === undefined ? file : (folder ?? file), name]);
  const keys = new Set(
    known.flatMap((each) => [keyOf(each), ...namesOf(each).map((name) => keyOf(each, name))]),
  );
  return findings.flatMap((each) => {
    if (namesOf(each).length === 0) return keys.has(keyOf(each)) ? [] : [each];
    return lessNames(each, (name) => keys.has(keyOf(each, name)));
  });
}

/** The entries that a pull request adds to the sections of versions that are out. */
async function findLateEntries(
  workspace: Workspace,
  { facts, base }: Proposed,
  touched: ReadonlySet<string>,
): Promise<FileFinding[]> {
  if (![...touched].some((path) => !path.endsWith('.php'))) return [];
  const findings: FileFinding[] = [];
  for (const { group, tags } of facts.groups) {
    const read = async (files: Files): Promise<ChangelogFile | undefined> => {
      const found = await unlessRefused(() => changelogOf(workspace, facts, group, files));
      return found instanceof UserError ? undefined : found;
    };
    const after = await read(workspace.disk);
    const before =
      after && touched.has(after.file) && (await read(await workspace.main.filesAt(base)));
    if (!after || !before) continue;
    for (const { version, line } of grownSections(before, after)) {
      if (!tags.all.some((tag) => tag.version.normalized === version.normalized)) continue;
      findings.push({
        rule: 'changelog-released',
        file: after.file,
        at: { line: line + 1, column: 1 },
        names: [version.text],
        message: `This entry is under ${version.text}, which is released already.`,
        remedy: 'Move it to the section for unreleased changes.',
      });
    }
  }
  return findings;
}

function withFolders(files: ReadonlySet<string>): Set<string> {
  const paths = new Set(files);
  for (const path of paths) paths.add(posix.dirname(path));
  return paths;
}

/** Finds what a pull request brings. Without a base, or as the release pull request, it answers for everything. */
export async function judgePullRequest(
  workspace: Workspace,
  { base, ...proposed }: Omit<Proposed, 'base'> & { base: string | undefined },
): Promise<FileFinding[]> {
  if (base === undefined) return findAll(workspace, proposed, {});
  const { main, layout, settings } = workspace;
  const changes = await (await main.workingTree()).changesFrom(await main.treeAt(base));
  const touched = new Set(changes.map(({ path }) => path));
  if (touched.has(joinPath(layout.directory, OWN_VERSION_FILE)))
    return findAll(workspace, proposed, {});

  // These decide which other files ship.
  const farReaching = [ATTRIBUTES_FILE, posix.basename(settings.config ?? CONFIG_FILE)];
  const isLocal = ![...touched].some((path) => farReaching.includes(posix.basename(path)));
  const own = await findAll(workspace, proposed, isLocal ? { touched: withFolders(touched) } : {});
  const known =
    problemsIn(own, settings).length > 0 ? await findInBase(workspace, { ...proposed, base }) : [];
  return [
    ...withoutKnown(own, known),
    ...(await findLateEntries(workspace, { ...proposed, base }, touched)),
  ];
}
