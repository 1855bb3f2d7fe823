import type { Files } from '../files.js';
import { decodeText, listSome } from '../text.js';
import type { Proposal } from './proposal.js';
import { isTestPath } from './select-packages.js';

const CONSTANT = /\b(const\s+(?:string\s+)?\w*VERSION\s*=\s*(['"])v?)(\d+\.\d+\.[\w.-]+)\2/gi;
const PLAIN_FILES = ['VERSION', 'VERSION.txt', 'version.txt'];
const PARTS = {
  VERSION_ID: '{id}',
  MAJOR_VERSION: '{major}',
  MINOR_VERSION: '{minor}',
  RELEASE_VERSION: '{patch}',
  PATCH_VERSION: '{patch}',
};

const isDev = (version: string): boolean => /dev$/i.test(version);

/** Other constants hold the version of a protocol or of a bundled library. */
function isOurs(version: string, last: string | undefined): boolean {
  const ahead = parseInt(version) - parseInt(last ?? version);
  return version === last || (isDev(version) && (ahead === 0 || ahead === 1));
}

/** The `version-files` patterns for a PHP file whose constant holds the project's version. */
export function constantPatterns(text: string, last: string | undefined): string[] {
  const own = [...text.matchAll(CONSTANT)].find((match) => isOurs(match[3] ?? '', last));
  if (!own) return [];
  const parts = Object.entries(PARTS).flatMap(([name, placeholder]) => {
    const start = new RegExp(String.raw`const\s+(?:int\s+)?${name}\s*=\s*(?=\d+;)`).exec(text);
    return start ? start[0] + placeholder : [];
  });
  const extra = /const\s+(?:string\s+)?EXTRA_VERSION\s*=\s*(['"])/.exec(text);
  return [
    `${own[1]?.replace(/v$/, '')}{version}${own[2]}`,
    ...parts,
    ...(extra ? [`${extra[0]}{extra}${extra[1]}`] : []),
  ].map((pattern) => pattern.replace(/\s+/g, ' '));
}

/** `sources` are the main group's PHP files that may hold a version constant. */
export async function proposeVersionFiles(
  files: Files,
  sources: readonly string[],
  last: string | undefined,
): Promise<Proposal> {
  const textOf = async (file: string): Promise<string> =>
    decodeText((await files.read(file)) ?? new Uint8Array()).text;
  const lines: string[] = [];
  const remarks: string[] = [];
  let hasDev = false;
  for (const file of sources.filter((each) => !isTestPath(each))) {
    const text = await textOf(file);
    const patterns = constantPatterns(text, last);
    if (patterns.length === 0) continue;
    lines.push(...patterns.map((pattern) => `${file} => ${pattern}`));
    hasDev ||= [...text.matchAll(CONSTANT)].some((match) => isDev(match[3] ?? ''));
    remarks.push(`${file} holds the version, so "version-files" keeps it up to date.`);
  }
  for (const file of files.list('.').filter((name) => PLAIN_FILES.includes(name))) {
    const text = (await textOf(file)).trim();
    if (/^v?\d+\.\d+\.[\w.-]+$/.test(text)) {
      lines.push(file);
      hasDev ||= isDev(text);
      remarks.push(`${file} holds the version, so "version-files" keeps it up to date.`);
    } else {
      remarks.push(`${file} holds more than a version. Add it to "version-files" with a pattern.`);
    }
  }
  if (hasDev)
    remarks.push(
      'The branch declares a -dev version, so "next-dev" restores one after each release.',
    );
  return {
    config: {
      ...(lines.length > 0 && { 'version-files': lines }),
      ...(hasDev && { 'next-dev': 'patch' }),
    },
    remarks,
  };
}

/** `names` are the files in the project's folder. */
export function proposeChangelog(names: readonly string[]): Proposal {
  const found = names.filter((name) =>
    /^(change-?log|changes|history|release[-_]notes)([-_][\d.x]+)?(\.(md|txt|rst))?$/i.test(name),
  );
  const [only = ''] = found;
  if (found.length === 0 || found.includes('CHANGELOG.md')) return { config: {}, remarks: [] };
  if (found.length === 1 && /^\D+\.md$/i.test(only))
    return { config: { changelog: only }, remarks: [`Releases add their notes to ${only}.`] };
  return {
    config: {},
    remarks: [
      `Releases will not update ${listSome(found)}. To have Markdown notes added to a file, name it in "changelog".`,
    ],
  };
}
