import { groupBy } from '../collections.js';
import {
  mirrorsIn,
  mirrorsInNeed,
  type GroupStatus,
  type Result,
  type SplitResult,
} from '../result.js';
import { count, listSome, oneLine, shortId } from '../text.js';

export interface ScreenPart {
  heading: string;
  lines: string[];
}

type Status = Pick<Result, 'groups' | 'packages' | 'reason' | 'nextVersionUnknown'>;

/** The most changes that are listed in all. Each group shows at least its newest. */
const MOST_CHANGES = 10;

const indented = (text: string): string => text.replace(/^/gm, '  ');

/** One part for the mirrors that share a state and a remedy, and then a count of the others. */
function mirrorParts({ packages }: Status): ScreenPart[] {
  const inNeed = mirrorsInNeed(packages);
  const alike = groupBy(inNeed, ({ state, problem, remedy }) => `${state} ${remedy ?? problem}`);
  const parts = [...alike.values()].map((mirrors) => {
    const [{ state, problem, remedy }] = mirrors as [SplitResult];
    const names = listSome(mirrors.map(({ repository }) => repository));
    return {
      heading: `✘ ${state}: ${names}`,
      lines: [state !== 'missing' && problem, remedy].flatMap((each) =>
        each ? indented(each) : [],
      ),
    };
  });

  const named = (wanted: string): string[] =>
    mirrorsIn(packages).flatMap(({ state, repository }) => (state === wanted ? repository : []));
  const [current, behind] = [named('in-sync'), named('behind')];
  if (current.length + behind.length === 0) return parts;
  const counts = [
    current.length > 0 && `${current.length} in sync`,
    behind.length > 0 && `${behind.length} behind`,
  ];
  const heading = `${parts.length > 0 ? 'Other mirrors' : 'Mirrors'}: ${counts.filter(Boolean).join(', ')}`;
  return [
    ...parts,
    { heading, lines: behind.length > 0 ? [indented(`Behind: ${listSome(behind)}`)] : [] },
  ];
}

function groupPart(
  each: GroupStatus,
  { mostChanges, namesPackages }: { mostChanges: number; namesPackages: boolean },
): ScreenPart {
  const { group, lastVersion, nextVersion, reason, changes, packages } = each;
  const news = count(changes.length, 'change');
  const step = nextVersion
    ? `${lastVersion ?? 'unreleased'} → ${nextVersion}${changes.length > 0 ? `, for ${news}` : ''}`
    : `${news} since ${lastVersion ?? 'the start'}`;
  const where =
    namesPackages && packages.length > 0
      ? ` in ${listSome(packages.map((name) => (name === '.' ? 'the root' : name)))}`
      : '';
  const newest = changes.slice(-mostChanges).reverse();
  const lines = [
    reason ?? 'No change asks for a release.',
    ...newest.map(
      ({ title, commit, pullRequest }) =>
        `- ${oneLine(title)} (${pullRequest === null ? shortId(commit) : `#${pullRequest}`})`,
    ),
    ...(changes.length > newest.length ? [`… and ${changes.length - newest.length} earlier`] : []),
  ];
  return {
    heading: `${group === null ? '' : `${group}: `}${step}${where}`,
    lines: lines.map(indented),
  };
}

/** One part for each group with something new, those that are due first, and then a count of the others. */
function groupParts({
  groups = [],
  packages,
  reason = '',
  nextVersionUnknown,
}: Status): ScreenPart[] {
  const due = groups.filter(({ nextVersion }) => nextVersion !== null);
  const busy = [...due, ...groups.filter((each) => !due.includes(each) && each.changes.length > 0)];
  const mostChanges = Math.ceil(MOST_CHANGES / busy.length);
  const parts = busy.map((each) => {
    const members = packages.filter(({ group = null }) => group === each.group);
    const shown = nextVersionUnknown ? { ...each, reason: each.reason ?? 'See below.' } : each;
    return groupPart(shown, { mostChanges, namesPackages: members.length > 1 });
  });

  const idle = groups.filter((each) => !busy.includes(each));
  const names = idle.map(({ group, lastVersion }) =>
    [group, lastVersion].filter(Boolean).join(' '),
  );
  if (idle.length > 0)
    parts.push({ heading: `Nothing new since ${listSome(names) || 'the start'}`, lines: [] });
  // A mirror that cannot be asked is at the top already.
  if (nextVersionUnknown && due.length === 0)
    parts.push({ heading: '✘ A release would be refused', lines: [indented(reason)] });
  return parts;
}

function nextStep({ groups = [], packages, nextVersionUnknown }: Status): string {
  const { length } = mirrorsInNeed(packages);
  if (length > 0)
    return `${count(length, 'mirror')} ${length === 1 ? 'needs' : 'need'} you, as shown at the top.`;
  if (nextVersionUnknown) return 'Settle why a release would be refused.';
  if (groups.some(({ nextVersion }) => nextVersion !== null))
    return 'Next: composer-release release';
  const isBehind = mirrorsIn(packages).some(({ state }) => state === 'behind');
  if (isBehind) return 'Next: composer-release split, or a release';
  return groups.some(({ changes }) => changes.length > 0)
    ? 'No release is due. To make one anyway: composer-release release'
    : 'Nothing needs doing.';
}

/** What `status` shows, with whatever needs a person first, and the line that closes it. */
export function statusScreen(status: Status): { parts: ScreenPart[]; next: string } {
  return { parts: [...mirrorParts(status), ...groupParts(status)], next: nextStep(status) };
}
