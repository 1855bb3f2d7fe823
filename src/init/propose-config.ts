import path from 'node:path';
import { diskFiles, type Files } from '../files.js';
import { AFEEFA_EXCLUDES, AFEEFA_PACKAGES, readAfeefaLayout } from '../project/layout.js';
import { findImports } from './import/find-imports.js';
import { SKIPS_UNCHANGED } from './import/importers.js';
import { isKeptUp } from './learn/changelog.js';
import { learnIgnoredTags } from './learn/tag-prefixes.js';
import { readPackageEvidence } from './learn/package-evidence.js';
import { learnUnchanged, mirrorTurns } from './learn/unchanged.js';
import {
  proposePackages,
  withTargets,
  type ProposedPackages,
} from './packages/propose-packages.js';
import { isChangelog } from './past/file-kinds.js';
import type { PastReleases } from './past/past.js';
import { joined, type ConfigProposal } from './proposal.js';
import type { LocalFacts } from './repository.js';
import { proposeChangelog } from './versions/propose-changelog.js';
import { proposeVersions } from './versions/propose-versions.js';

async function fromAfeefa(
  folder: string,
  { origin }: LocalFacts,
  past: PastReleases | undefined,
): Promise<ProposedPackages | undefined> {
  const layout = await readAfeefaLayout(folder);
  if (!layout) return undefined;
  const files = diskFiles(folder);
  const isSplit = (manifest: string): boolean =>
    layout.splitTargets.some((target) => target.folder === path.posix.dirname(manifest));
  const packages = layout.packages.map((each) =>
    isSplit(each.path) ? { path: each.path, exclude: AFEEFA_EXCLUDES } : each.path,
  );
  const unused = (await findImports(files, origin?.owner)).map(
    ({ file }) => `Not carried over: ${file}, since one tool's list is enough.`,
  );
  // That tool's list is explicit, and all its packages share one version, so only the tags are read.
  const folders = { files, candidates: [], packages: [], ownNames: [], mirrorConfig: {} };
  const evidence = await readPackageEvidence(past, folders);
  return {
    config: withTargets(
      packages,
      layout.splitTargets.map((each) => [each.folder, each.repository]),
    ),
    remarks: [
      `The packages come from ${AFEEFA_PACKAGES}. version.txt beside it is still read and updated.`,
      ...unused,
    ],
    evidence,
    groups: [],
    known: evidence.series.tagged.slice(0, 1).map(({ tag }) => tag.version.text),
  };
}

/** The settings that say which tags there are: their prefix, and which mirrors get them. */
function proposeTags({ evidence }: ProposedPackages, directory: string): ConfigProposal {
  const { prefixes, histories, series } = evidence;
  const unchanged = learnUnchanged(mirrorTurns(histories, series, directory));
  const when = unchanged === 'skip-patch' ? ' in patch releases' : '';
  const prefix = prefixes.main && {
    config: { 'tag-prefix': prefixes.main },
    remarks: [`The tags start with "${prefixes.main}", which "tag-prefix" keeps.`],
  };
  const skipping = unchanged !== undefined &&
    unchanged !== 'tag' && {
      config: { unchanged },
      remarks: [
        `A mirror that had not changed got no tag${when}, so "unchanged" is "${unchanged}".`,
      ],
    };
  return joined(prefix || joined(), skipping || joined(), learnIgnoredTags(histories, series.tags));
}

async function chooseChangelog(
  files: Files,
  { only, evidence }: ProposedPackages,
): Promise<ConfigProposal> {
  const { series } = evidence;
  const inFolder = (folder: string): string[] =>
    files.list(folder).map((name) => `${folder}/${name}`);
  const onTop = files.list('.').filter((name) => files.kind(name) === 'file');
  const others = only === undefined ? [] : inFolder(only);
  const neglected: string[] = [];
  for (const file of [...onTop, ...others].filter(isChangelog))
    if (!(await isKeptUp(file, files, series))) neglected.push(file);
  return proposeChangelog(onTop, others, neglected);
}

/** The config for a project. What its `past` shows outweighs another tool's files, and its own names. */
export async function proposeConfig(
  folder: string,
  repository: LocalFacts,
  past?: PastReleases,
): Promise<ConfigProposal> {
  const files = diskFiles(folder);
  const packages =
    (await fromAfeefa(folder, repository, past)) ??
    (await proposePackages(files, repository, past));
  const [last] = packages.evidence.series.tagged;
  const project = await past?.projectWith(packages.config, last?.tag.version);
  const sources = repository.filesWithConstants;
  const tags = proposeTags(packages, past?.directory ?? '.');
  const isAnswered = (remark: string): boolean =>
    'unchanged' in tags.config && remark.endsWith(SKIPS_UNCHANGED);
  return joined(
    { config: packages.config, remarks: packages.remarks.filter((each) => !isAnswered(each)) },
    tags,
    await proposeVersions({ files, sources, past, project }, packages),
    await chooseChangelog(files, packages),
  );
}
