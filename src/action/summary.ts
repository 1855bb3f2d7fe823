import type { CommandName } from '../settings/settings.js';
import { tagsIn, versionShown, type PackageResult, type Result } from '../result.js';
import { count, listSome, markdownText, nonEmptyLines, shortId, type Row } from '../text.js';
import { foldedDiff, quotedNotes, table, warningList } from './summary-blocks.js';

/** What a run has shown that its result does not hold, cleared of secrets. */
export interface Journal {
  warnings: string[];
  diffs: string[];
  /** Markdown, by tag. */
  notes: Map<string, string>;
}

/** What a command did that released nothing and did not fail. */
function achievement(
  command: CommandName,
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

function headline(command: CommandName, result: Result): string {
  const { error, released, dryRun, pullRequest } = result;
  const tag = tagsIn(result) || undefined;
  if (command === 'validate')
    return result.valid ? 'The manifests are valid' : 'The manifests are not valid';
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

function packageRow(each: PackageResult, result: Result): Row {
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
    versionShown(each, result),
    target?.repository,
    status.filter(Boolean).join(', '),
  ];
}

function preview(command: CommandName, { nextVersion: main, releases }: Result): string {
  if (main === undefined) return '';
  const nextVersion =
    listSome(releases.map(({ group, version }) => [group, version].filter(Boolean).join(' '))) ||
    null;
  const subject = command === 'validate' ? 'Merging would release' : 'The next version is';
  const none = command === 'validate' ? 'nothing' : 'none';
  return `${subject} ${nextVersion === null ? none : `**${markdownText(nextVersion)}**`}.`;
}

export function renderSummary(command: CommandName, result: Result, journal: Journal): string {
  const {
    error = '',
    reason = '',
    releaseUrl,
    pullRequest,
    packages,
    releases,
    problems = [],
    setup = [],
  } = result;
  const link = (title: string, url: string | undefined): string =>
    url ? `[${title}](<${encodeURI(decodeURI(url))}>)` : '';
  const parts = [
    `## ${markdownText(headline(command, result))}`,
    nonEmptyLines(error.slice(0, 50_000))
      .map((line) => `> ${markdownText(line)}`)
      .join('\\\n'),
    versionStep(result),
    preview(command, result),
    markdownText(reason),
    link('GitHub Release', releaseUrl),
    link('Release pull request', pullRequest?.url),
    result.dryRun ? foldedDiff(journal.diffs) : '',
    warningList(journal.warnings),
    table(
      'Releases',
      ['Group', 'Previous', 'Version', 'Tag', 'Reason'],
      releases.some(({ group }) => group !== null)
        ? releases.map((each) => [
            each.group ?? 'main',
            each.previousVersion,
            each.version,
            each.tag,
            each.reason,
          ])
        : [],
    ),
    table(
      'Problems',
      ['Severity', 'Place', 'Problem', 'Remedy', 'Rule'],
      problems.map((each) => [
        each.severity,
        `${each.file}:${each.line}:${each.column}`,
        each.message,
        each.remedy,
        each.rule,
      ]),
    ),
    result.releases.length > 0 ? quotedNotes(journal.notes) : '',
    table(
      'Packages',
      ['Package', 'Folder', 'Type', 'Version', 'Repository', 'Status'],
      packages.map((each) => packageRow(each, result)),
    ),
    table(
      'Setup',
      ['Package', 'Status', 'Files'],
      setup.map((each) => [each.package, each.status, each.files.join(', ')]),
    ),
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}
