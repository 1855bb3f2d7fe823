import path from 'node:path';
import { diskFiles } from '../files.js';
import { matchFolders } from '../project/glob.js';
import { AFEEFA_EXCLUDES, AFEEFA_PACKAGES, readAfeefaLayout } from '../project/layout.js';
import { listSome } from '../text.js';
import { readPackageEvidence } from './learn/package-evidence.js';
import { learnUnchanged, turnsOf } from './learn/unchanged.js';
import {
  proposePackages,
  withTargets,
  type ProposedPackages,
} from './packages/propose-packages.js';
import type { PastReleases } from './past/past.js';
import { joined, proposed, type ConfigProposal } from './proposal.js';
import type { LocalFacts } from './repository.js';
import { proposeChangelog } from './versions/propose-changelog.js';
import { proposeVersions } from './versions/propose-versions.js';

async function fromAfeefa(
  folder: string,
  past?: PastReleases,
): Promise<ProposedPackages | undefined> {
  const layout = await readAfeefaLayout(folder);
  if (!layout) return undefined;
  const files = diskFiles(folder);
  const isSplit = (manifest: string): boolean =>
    layout.splitTargets.some((target) => target.folder === path.posix.dirname(manifest));
  const packages = layout.packages.map((each) =>
    isSplit(each.path) ? { path: each.path, exclude: AFEEFA_EXCLUDES } : each.path,
  );
  // That tool's list is explicit, and all its packages share one version, so only the tags are read.
  const folders = { files, candidates: [], packages: [], ownNames: [], mirrorConfig: {} };
  const evidence = await readPackageEvidence(past, folders);
  const targets = layout.splitTargets.map((each): [string, string] => [
    each.folder,
    each.repository,
  ]);
  const remark = `The packages come from ${AFEEFA_PACKAGES}, and from no other tool's list. version.txt beside it is still read and updated.`;
  return {
    ...proposed(withTargets(packages, targets), remark),
    evidence,
    groups: [],
    known: evidence.series.tagged.slice(0, 1).map(({ tag }) => tag.version.text),
  };
}

/** The settings that say which tags there are: their prefix, and which mirrors get them. */
function proposeTags({ evidence, unchanged: imported }: ProposedPackages): ConfigProposal {
  const { prefixes, histories, series } = evidence;
  const { main } = prefixes;
  const followers = histories.filter(({ followsOrigin }) => followsOrigin);
  const learned = learnUnchanged(followers.map((each) => turnsOf(each, series)));
  const unchanged = learned ?? imported ?? 'tag';
  const why = learned
    ? 'A mirror that had not changed got no tag'
    : 'The old tool gives an unchanged mirror no tag';
  // To ignore a tag hides it on every mirror, and on another it may be a release.
  const own = histories.flatMap(({ followsOrigin, tags }) => (followsOrigin ? [] : tags));
  const strays = [...new Set(histories.flatMap(({ stray }) => stray?.name ?? []))].filter((name) =>
    own.every((tag) => tag.version.text !== name.replace(/^v/i, '')),
  );
  const ignoring = `"ignore-tags" holds ${listSome(strays)}, since the mirrors went on from a lower version.`;
  const when = unchanged === 'skip-patch' ? ' in patch releases' : '';
  return joined(
    main &&
      proposed({ 'tag-prefix': main }, `The tags start with "${main}", which "tag-prefix" keeps.`),
    unchanged !== 'tag' &&
      proposed({ unchanged }, `${why}${when}, so "unchanged" is "${unchanged}".`),
    strays.length > 0 && proposed({ 'ignore-tags': strays }, ignoring),
  );
}

/** Lets stable versions come from the branch that they came from so far, any that is named like it, and the lines'. */
function proposeBranches(
  used: string,
  { branch }: LocalFacts,
  lines: string[] = [],
): ConfigProposal {
  const glob = used.replace(/\d[\d.x]*/, '*');
  return proposed(
    { branches: [...(glob === used ? [used] : [branch, glob]), ...lines] },
    `The stable releases are tagged on ${used}, so "branches" allows that. Run releases there, once it has the config.`,
  );
}

/** The config for a project. What its `past` shows outweighs another tool's files, and its own names. */
export async function proposeConfig(
  folder: string,
  repository: LocalFacts,
  past?: PastReleases,
): Promise<ConfigProposal> {
  const files = diskFiles(folder);
  const packages =
    (await fromAfeefa(folder, past)) ?? (await proposePackages(files, repository, past));
  const { series } = packages.evidence;
  const { releaseBranch } = series.tags;
  const [last] = series.tagged;
  const project = await past?.projectWith(packages.config, last?.tag.version);
  const sources = repository.filesWithConstants;
  const elsewhere = packages.only ? [packages.only] : matchFolders(files, '.', 'doc*/**');
  return joined(
    packages,
    proposeTags(packages),
    releaseBranch && proposeBranches(releaseBranch, repository, series.tags.lines),
    await proposeVersions({ files, sources, past, project }, packages),
    await proposeChangelog(files, ['.', ...elsewhere], series),
  );
}
