import path from 'node:path';
import { USUAL_CHANGELOG } from '../../settings/choices.js';
import { listSome } from '../../text.js';
import { isChangelog } from '../past/file-kinds.js';
import type { ConfigProposal } from '../proposal.js';

/**
 * `names` are the files in the project's folder, and `others` those in the folder of its only
 * package. `neglected` are the changelogs that the releases did not keep up.
 */
export function proposeChangelog(
  names: readonly string[],
  others: readonly string[] = [],
  neglected: readonly string[] = [],
): ConfigProposal {
  const isKept = (file: string): boolean => isChangelog(file) && !neglected.includes(file);
  const isUsual = (file: string): boolean => file.toLowerCase() === USUAL_CHANGELOG.toLowerCase();
  const found = (names.some(isKept) ? names : others).filter(isKept);
  const [only = ''] = found;
  if (found.includes(USUAL_CHANGELOG))
    return { config: {}, remarks: [`Releases add their notes to ${USUAL_CHANGELOG}.`] };
  if (found.length === 1 && /^\D+\.md$/i.test(path.posix.basename(only)))
    return { config: { changelog: only }, remarks: [`Releases add their notes to ${only}.`] };

  const unused = neglected.filter(isUsual);
  const unwritten = `Releases will not update ${listSome(found)}. To have Markdown notes added to a file, name it in "changelog".`;
  return {
    config: unused.length > 0 ? { changelog: 'none' } : {},
    remarks: [
      ...unused.map(
        (file) => `${file} has none of the last releases, so "changelog" leaves it alone.`,
      ),
      ...(found.length > 0 ? [unwritten] : []),
    ],
  };
}
