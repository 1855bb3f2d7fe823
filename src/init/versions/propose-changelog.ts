import path from 'node:path';
import { listSome } from '../../text.js';
import type { Proposal } from '../proposal.js';

const NAME = /^(change-?log|changes|history|release[-_]notes)([-_][\d.x]+)?(\.(md|txt|rst))?$/i;

/** `names` are the files in the project's folder, and `others` those in the folder of its only package. */
export function proposeChangelog(
  names: readonly string[],
  others: readonly string[] = [],
): Proposal {
  const isChangelog = (file: string): boolean => NAME.test(path.posix.basename(file));
  const found = (names.some(isChangelog) ? names : others).filter(isChangelog);
  const [only = ''] = found;
  if (found.length === 0 || found.includes('CHANGELOG.md')) return { config: {}, remarks: [] };
  if (found.length === 1 && /^\D+\.md$/i.test(path.posix.basename(only)))
    return { config: { changelog: only }, remarks: [`Releases add their notes to ${only}.`] };
  return {
    config: {},
    remarks: [
      `Releases will not update ${listSome(found)}. To have Markdown notes added to a file, name it in "changelog".`,
    ],
  };
}
