import type { CommandName } from '../settings/settings.js';
import { tagsIn, type PackageResult, type Result } from '../result.js';
import { listSome, markdownText, nonEmptyLines, shortId } from '../text.js';

/** GitHub drops a summary over 1 MiB. */
const MOST_TABLE_BYTES = 400_000;

function table(
  headings: readonly string[],
  rows: readonly (readonly (string | null | undefined)[])[],
): string {
  if (rows.length === 0) return '';
  const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
  let bytes = 0;
  const lines = rows
    .map((cells) => line(cells.map((cell) => markdownText(cell ?? ''))))
    .filter((each) => (bytes += Buffer.byteLength(each)) < MOST_TABLE_BYTES);
  const cut =
    lines.length < rows.length ? [`\n${rows.length - lines.length} more are in the log.`] : [];
  return [line(headings), line(headings.map(() => '---')), ...lines, ...cut].join('\n');
}

function headline(command: CommandName, result: Result): string {
  const { error, released, dryRun, pullRequest } = result;
  const tag = tagsIn(result) || undefined;
  if (command === 'validate')
    return result.valid ? 'The manifests are valid' : 'The manifests are not valid';
  if (error !== undefined)
    return released ? `${tag} is only partly published` : `${command} failed`;
  if (dryRun) return `Dry run of ${tag ?? command}`;
  if (released) return `Released ${tag}`;
  if (pullRequest) return `Proposed ${tag} in pull request #${pullRequest.number}`;
  return command === 'release' ? 'Nothing was released' : `${command} is done`;
}

function packageRow({
  name,
  path,
  type,
  version,
  split,
  sibling,
  packagist,
}: PackageResult): (string | null | undefined)[] {
  const target = split ?? sibling;
  const commit = split?.commit ?? sibling?.sha;
  const status = [
    target?.status,
    split?.mode,
    commit && shortId(commit),
    packagist && `Packagist: ${packagist}`,
  ];
  return [name, path, type, version, target?.repository, status.filter(Boolean).join(', ')];
}

function preview(command: CommandName, { nextVersion: main, releases }: Result): string {
  if (main === undefined) return '';
  const nextVersion =
    listSome(releases.map(({ group, version }) => [group, version].filter(Boolean).join(' '))) ||
    null;
  const subject = command === 'validate' ? 'Merging would release' : 'The next version is';
  return `${subject} ${nextVersion === null ? (command === 'validate' ? 'nothing' : 'none') : `**${markdownText(nextVersion)}**`}.`;
}

export function renderSummary(command: CommandName, result: Result): string {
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
    preview(command, result),
    markdownText(reason),
    link('GitHub Release', releaseUrl),
    link('Release pull request', pullRequest?.url),
    table(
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
      ['Severity', 'Place', 'Problem', 'Remedy', 'Rule'],
      problems.map((each) => [
        each.severity,
        `${each.file}:${each.line}:${each.column}`,
        each.message,
        each.remedy,
        each.rule,
      ]),
    ),
    table(
      ['Package', 'Folder', 'Type', 'Version', 'Repository', 'Status'],
      packages.map(packageRow),
    ),
    table(
      ['Package', 'Status', 'Files'],
      setup.map((each) => [each.package, each.status, each.files.join(', ')]),
    ),
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}
