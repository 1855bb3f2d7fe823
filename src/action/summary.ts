import type { Finished } from '../commands/run.js';
import { statusScreen } from '../commands/status-screen.js';
import {
  mirrorsIn,
  tagsIn,
  versionShown,
  type PackageResult,
  type PublishStatus,
  type Result,
} from '../result.js';
import type { ToolCommand } from '../settings/settings.js';
import { count, listSome, markdownText, nonEmptyLines, shortId } from '../text.js';
import { repositoryPage, tagPage } from '../web-pages.js';
import {
  caution,
  folded,
  foldedDiff,
  link,
  quotedNotes,
  section,
  table,
  warningList,
  type Cell,
} from './summary-blocks.js';

const HEADINGS = ['Package', 'Folder', 'Type', 'Version', 'Repository', 'Status'];
const MOST_UNFOLDED = 10;
const STATUSES: readonly PublishStatus[] = ['failed', 'pushed', 'planned', 'up-to-date', 'skipped'];

/** What it takes to link a mirror's tag. */
export interface Links extends Pick<Finished, 'mirrorTags'> {
  serverUrl: string;
}

function hasFailed({ split, sibling, packagist }: PackageResult): boolean {
  return [split?.status, sibling?.status, packagist].includes('failed');
}

/** The version, as a link to the repository's tag once that is there. */
function versionCell(each: PackageResult, result: Result, links: Links): Cell {
  const text = versionShown(each, result);
  const { serverUrl, mirrorTags } = links;
  const { repository = '', status = '' } = each.split ?? each.sibling ?? {};
  const tag = mirrorTags?.get(repository) ?? each.sibling?.tag;
  const page = repositoryPage(repository, serverUrl);
  const isThere = ['pushed', 'up-to-date'].includes(status) && page.startsWith(`${serverUrl}/`);
  return text && tag && isThere ? { text, url: tagPage(page, tag) } : text;
}

function packageTable(packages: readonly PackageResult[], result: Result, links: Links): string {
  const rows = packages.map((each): Cell[] => {
    const { name, path, type, split, sibling, packagist } = each;
    const target = split ?? sibling;
    const commit = split?.commit ?? sibling?.sha;
    const status = [
      target?.status,
      split?.mode,
      commit && shortId(commit),
      packagist && `Packagist: ${packagist}`,
    ];
    return [
      name,
      path,
      type,
      versionCell(each, result, links),
      target?.repository,
      status.filter(Boolean).join(', '),
    ];
  });
  return table(HEADINGS, rows);
}

/** Such as "40 mirrors: 1 failed, 39 pushed." Empty where the run looked at none. */
function mirrorCounts({ packages }: Result): string {
  const statuses = mirrorsIn(packages).map(({ status }) => status);
  if (statuses.every((status) => status === 'skipped')) return '';
  const counts = STATUSES.flatMap((status) => {
    const { length } = statuses.filter((each) => each === status);
    return length > 0 ? `${length} ${status}` : [];
  });
  return `${count(statuses.length, 'mirror')}: ${counts.join(', ')}.`;
}

function failedPackages(result: Result, links: Links): string {
  return section('Failed', packageTable(result.packages.filter(hasFailed), result, links));
}

/** The packages that did not fail. They are folded where they would bury something else. */
function otherPackages(result: Result, links: Links): string {
  const others = result.packages.filter((each) => !hasFailed(each));
  const rows = packageTable(others, result, links);
  if (others.length < result.packages.length)
    return folded(count(others.length, 'other package'), rows);
  return others.length > MOST_UNFOLDED
    ? folded(count(others.length, 'package'), rows)
    : section('Packages', rows);
}

/** What a run has shown that its result does not hold, cleared of secrets. */
export interface Journal {
  warnings: string[];
  diffs: string[];
  /** Markdown, by tag. */
  notes: Map<string, string>;
  announcements: string[];
}

/** What a command did that released nothing and did not fail. */
function achievement(
  command: ToolCommand,
  { packages, currentVersion, setup = [] }: Result,
): string {
  if (command === 'inspect')
    return `Found ${count(packages.length, 'package')}${currentVersion ? `, last released as ${currentVersion}` : ''}`;
  if (command === 'composer') return 'Ran the Composer commands';
  if (command === 'setup') {
    const installed = setup.filter(({ status }) => status === 'installed').length;
    return installed > 0 ? `Set up ${count(installed, 'package')}` : 'Nothing was set up';
  }
  if (command !== 'split') return 'Nothing was released';
  const updated = packages.filter(({ split }) => split?.status === 'pushed').length;
  return updated > 0 ? `Updated ${count(updated, 'mirror')}` : 'No mirror was updated';
}

function headline(command: ToolCommand, result: Result): string {
  const { error, released, dryRun, pullRequest } = result;
  const tag = tagsIn(result) || undefined;
  if (command === 'validate' && result.valid !== undefined)
    return result.valid ? 'The check passed' : 'The check failed';
  const job = ['release', 'split', 'setup'].includes(command) ? command : `command ${command}`;
  if (error !== undefined)
    return released ? `${tag} is only partly published` : `The ${job} failed`;
  if (dryRun && command === 'release' && !tag) return 'Dry run: nothing to release';
  if (dryRun) return `Dry run of ${tag ?? `the ${job}`}`;
  if (released) return `Released ${tag}`;
  if (pullRequest) return `Proposed ${tag} in pull request #${pullRequest.number}`;
  return achievement(command, result);
}

/** The step of a project without groups. Those with groups get a table. */
function versionStep({ releases: [release, other], nextVersion }: Result): string {
  if (!release || other || release.group !== null || nextVersion !== undefined) return '';
  const { previousVersion, version } = release;
  const from = previousVersion === null ? '' : `${markdownText(previousVersion)} → `;
  return `Version: ${from}**${markdownText(version)}**`;
}

function preview(
  command: ToolCommand,
  { nextVersion: main, nextVersionUnknown, releases }: Result,
): string {
  if (main === undefined || nextVersionUnknown) return '';
  const nextVersion =
    listSome(releases.map(({ group, version }) => [group, version].filter(Boolean).join(' '))) ||
    null;
  const subject = command === 'validate' ? 'Merging would release' : 'The next version is';
  const none = command === 'validate' ? 'nothing' : 'none';
  return `${subject} ${nextVersion === null ? none : `**${markdownText(nextVersion)}**`}.`;
}

function releaseTable({ releases }: Result): string {
  if (releases.every(({ group }) => group === null)) return '';
  const rows = releases.map((each) => [
    each.group ?? 'main',
    each.previousVersion,
    each.version,
    each.tag,
    each.reason,
  ]);
  return table(['Group', 'Previous', 'Version', 'Tag', 'Reason'], rows);
}

function problemTable({ problems = [] }: Result): string {
  const rows = problems.map((each) => [
    each.severity,
    `${each.file}:${each.line}:${each.column}`,
    each.message,
    each.remedy,
    each.rule,
  ]);
  return table(['Severity', 'Place', 'Problem', 'Remedy', 'Rule'], rows);
}

function setupTable({ setup = [] }: Result): string {
  return table(
    ['Package', 'Status', 'Files'],
    setup.map((each) => [each.package, each.status, each.files.join(', ')]),
  );
}

/** The screen of `status`, under a heading that says what to do next. */
function statusSummary(result: Result): string {
  const { parts, next } = statusScreen(result);
  const blocks = parts.flatMap(({ heading, lines }) => [
    `### ${markdownText(heading)}`,
    nonEmptyLines(lines.join('\n')).map(markdownText).join('\\\n'),
  ]);
  const all = [
    `## ${markdownText(result.error ?? next)}`,
    ...blocks,
    section('Problems', problemTable(result)),
  ];
  return `${all.filter(Boolean).join('\n\n')}\n`;
}

export function renderSummary(
  command: ToolCommand,
  result: Result,
  journal: Journal,
  links: Links,
): string {
  if (result.groups) return statusSummary(result);
  const { error = '', reason = '', releaseUrl, pullRequest } = result;
  const parts = [
    `## ${markdownText(headline(command, result))}`,
    caution(nonEmptyLines(error.slice(0, 50_000))),
    failedPackages(result, links),
    mirrorCounts(result),
    versionStep(result),
    preview(command, result),
    markdownText(reason),
    link('GitHub Release', releaseUrl),
    link('Release pull request', pullRequest?.url),
    ...journal.announcements.map(markdownText),
    result.dryRun ? foldedDiff(journal.diffs) : '',
    warningList(journal.warnings),
    section('Releases', releaseTable(result)),
    section('Problems', problemTable(result)),
    result.releases.length > 0 ? quotedNotes(journal.notes) : '',
    otherPackages(result, links),
    section('Setup', setupTable(result)),
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}
