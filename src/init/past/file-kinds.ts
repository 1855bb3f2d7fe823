import path from 'node:path';

const CHANGELOG =
  /^(change-?log|changes|history|release[-_]?notes|news)([-_]v?[\d.x]+)?(\.(md|markdown|txt|rst))?$/i;
const LOCK = /(\.lock|-lock\.(json|yaml)|npm-shrinkwrap\.json)$/;
const BUILT = /(^|\/)(dist|build|built|compiled|generated|public)\/|\.min\.\w+$|\.(map|phar)$/i;

export function isChangelog(file: string): boolean {
  return CHANGELOG.test(path.posix.basename(file));
}

/** The folder of release notes that a file is in, such as `docs/changelog/`. */
export function notesFolderOf(file: string): string | undefined {
  return /^(.*\/)?\.?(change-?logs?|changesets?|release[-_]?notes)\//i.exec(file)?.[0];
}

export function isLock(file: string): boolean {
  return LOCK.test(file);
}

/** Whether a file is one that a release may well write: notes, a lock, or what a program builds. */
export function isOutput(file: string): boolean {
  return isChangelog(file) || !!notesFolderOf(file) || isLock(file) || BUILT.test(file);
}

export function isWorkflow(file: string): boolean {
  return /(^|\/)\.github\/workflows\//.test(file);
}
