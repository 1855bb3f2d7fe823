import { listSome } from '../../text.js';
import type { VersionTag } from '../../version/tag-names.js';
import type { MirrorHistory } from '../past/mirror-histories.js';
import type { GroupTags } from '../past/series.js';
import { joined, type Proposal } from '../proposal.js';

/**
 * Ignores the stray tags that would have every release refused: a higher major that only a mirror
 * has, although it follows origin, and a doubted tag on origin that no mirror got. A nearer version
 * may yet be released, and one that a group's mirror has is a release.
 */
export function learnIgnoredTags(
  histories: readonly MirrorHistory[],
  { last, doubted }: GroupTags,
): Proposal {
  const followers = histories.filter(({ followsOrigin }) => followsOrigin);
  const isOn = (mirrors: readonly MirrorHistory[], { version }: VersionTag): boolean =>
    mirrors.some(({ tags }) => tags.some((tag) => tag.version.normalized === version.normalized));
  const onMirrors = followers
    .flatMap(({ foreign }) => foreign)
    .filter(({ version }) => last && version.core[0] > last.version.core[0]);
  const onOrigin = doubted && followers.length > 0 && !isOn(followers, doubted) ? [doubted] : [];
  const others = histories.filter(({ followsOrigin }) => !followsOrigin);
  const strays = [...onMirrors, ...onOrigin].filter((tag) => !isOn(others, tag));
  const names = [...new Set(strays.map(({ name }) => name))];
  if (names.length === 0) return joined();
  return {
    config: { 'ignore-tags': names },
    remarks: [
      `"ignore-tags" holds ${listSome(names)}, since origin and its mirrors went on from a lower version.`,
    ],
  };
}
