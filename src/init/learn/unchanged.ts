import { joinPath } from '../../paths.js';
import type { MirrorHistory } from '../past/mirror-histories.js';
import type { Series } from '../past/series.js';
import { isAbove } from '../../version/version.js';
import type { UnchangedPolicy } from '../../settings/choices.js';

/** What one mirror got of one release. */
export interface MirrorTurn {
  isPatch: boolean;
  hasChanged: boolean;
  isTagged: boolean;
}

/** What a mirror got of each release since its first tag. */
export function turnsOf({ folder, tags }: MirrorHistory, { releases }: Series): MirrorTurn[] {
  return releases.flatMap(({ tag, files, previous, directory }) => {
    const path = joinPath(directory, folder);
    const [now, before] = [files, previous?.files].map((each) => each?.entries.get(path)?.id);
    if (!now || !before || !tags.some(({ version }) => isAbove(tag.version, version))) return [];
    const isTagged = tags.some(({ version }) => version.normalized === tag.version.normalized);
    return { isPatch: tag.version.core[2] > 0, hasChanged: now !== before, isTagged };
  });
}

/** What was mostly done with a mirror whose folder had not changed; undefined if that never came up. */
export function learnUnchanged(
  byMirror: readonly (readonly MirrorTurn[])[],
): UnchangedPolicy | undefined {
  // A mirror that lacks a release which changed it is out of use, or behind.
  const inUse = byMirror.filter((turns) =>
    turns.every((each) => each.isTagged || !each.hasChanged),
  );
  const turns = inUse.flat().filter(({ hasChanged }) => !hasChanged);
  const wasSkipped = (some: readonly MirrorTurn[]): boolean | undefined =>
    some.length === 0 ? undefined : some.filter((each) => each.isTagged).length * 2 <= some.length;
  const inPatches = wasSkipped(turns.filter(({ isPatch }) => isPatch));
  const inOthers = wasSkipped(turns.filter(({ isPatch }) => !isPatch));
  if (inPatches === undefined && inOthers === undefined) return undefined;
  if (!(inPatches ?? inOthers)) return 'tag';
  return inOthers === false ? 'skip-patch' : 'skip';
}
