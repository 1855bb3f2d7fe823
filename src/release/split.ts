import { quote, UserError } from '../errors.js';
import type { Clone } from '../git/clone.js';
import type { TagRef } from '../git/refs.js';
import { splitLocally } from '../split/local.js';
import { didYouMean } from '../text.js';
import { PLAIN_TAGS, type TagNames } from '../version/tag-names.js';
import { fitsBranch, lineOfBranch, type Version } from '../version/version.js';
import { checkPackagistSettings } from './announce.js';
import { checkEvent } from './checks/checkout.js';
import { checkManifestVersions, defaultBranchOf } from './checks/version.js';
import { describePackage, type Project } from './project.js';
import { describePlan, publishRest } from './publish.js';
import { allClones, filesAt, type Session } from './session.js';
import { mirrorRequests, Shipment, type Part } from './shipment.js';
import { readRecords, type ReleaseTag } from './tags.js';

/** A tag that origin lacks could still be redone there, but never on a mirror. */
async function findTag(clone: Clone, names: TagNames, version: Version): Promise<ReleaseTag> {
  const { tags } = await clone.refs();
  const name = names.findEqual(tags.keys(), version);
  if (name === undefined) {
    throw new UserError(
      `No tag for the version ${quote(version.text)} exists on the origin of ${clone.repository.root}. Push the tag or correct version; "split" only mirrors a tag, and "release" makes one.`,
    );
  }
  const tag = { name, version: names.versionOf(name) ?? version, ...(tags.get(name) as TagRef) };
  await clone.obtain([tag.object]);
  return tag;
}

async function warnIfUnpushed(
  { reporter }: Session,
  { clone, commit, branch }: Part,
): Promise<void> {
  const tip = (await clone.refs()).branches.get(branch ?? '');
  if (tip !== undefined) await clone.obtain([tip]);
  if (tip !== undefined && (await clone.isAncestor(commit, tip))) return;
  reporter.warning(
    `${branch} of ${clone.repository.root} has commits that origin lacks, and the mirrors get them. Push them as they are.`,
  );
}

/** The version to mirror; undefined when a branch is checked out. */
async function versionToSplit({
  options,
  main,
  branch,
  run,
  tagNames,
}: Session): Promise<Version | undefined> {
  if (options.version || branch !== undefined) return options.version;
  const { head, root } = main.repository;
  const known = [await main.refs(), await main.localRefs()].flatMap(({ tags }) => [...tags]);
  const onHead = known.filter(([, { commit }]) => commit === head).map(([name]) => name);
  const names = run.tag !== undefined && onHead.includes(run.tag) ? [run.tag] : onHead;
  const [tag] = tagNames.versionTags(names);
  if (tag) return tag.version;
  throw new UserError(
    names[0] === undefined
      ? `HEAD is detached in ${root} and has no tag. Check out a branch or a tag, or set version.`
      : `The tag ${quote(names[0])} is not a version that Composer would list, or lacks the tag-prefix. Use tags such as v1.2.3 or v1.2.3-beta.1, and limit the workflow's "tags" filter to them.`,
  );
}

/** The branch that a tag of someone else's making belongs to: its own line, else the default one. */
async function branchOfTag(
  { run }: Session,
  clone: Clone,
  { version, commit }: ReleaseTag,
): Promise<string | undefined> {
  const refs = await clone.refs();
  const precision = (name: string): number => lineOfBranch(name)?.length ?? 0;
  const lines = [...refs.branches.keys()]
    .filter((name) => precision(name) > 0 && fitsBranch(version, name))
    .sort((a, b) => precision(b) - precision(a));
  for (const name of [...lines, defaultBranchOf(refs, run.defaultBranch) ?? '']) {
    const tip = refs.branches.get(name);
    if (tip === undefined) continue;
    await clone.obtain([tip]);
    if (await clone.isAncestor(commit, tip)) return name;
  }
  return undefined;
}

async function placeOnTag(session: Session, part: Part, tag: ReleaseTag): Promise<void> {
  const [record] = await readRecords(part.clone, [tag]);
  part.source = part.commit = tag.commit;
  part.tag = tag.name;
  part.branch = record?.branch ?? (await branchOfTag(session, part.clone, tag));
  part.isForeignTag = record === undefined;
}

/** The project's split packages, narrowed by `only`. */
function selectPackages(project: Project, only: readonly string[]): Project {
  const mirrored = project.packages.filter(({ mirror }) => mirror);
  if (mirrored.length === 0) {
    throw new UserError(
      'There is nothing to split: split-targets is empty. Give it lines such as "packages/* => acme/{dir}".',
    );
  }
  const paths = project.packages.map(({ path }) => path);
  const unknown = only.find((path) => !paths.includes(path));
  if (unknown !== undefined) {
    throw new UserError(
      `${quote(unknown)} in only is not a package folder. ${didYouMean(unknown, paths)}`,
    );
  }
  const packages = mirrored.filter(({ path }) => only.length === 0 || only.includes(path));
  return { ...project, packages };
}

export async function splitToMirrors(session: Session, only: readonly string[]): Promise<void> {
  const { main, result, reporter, tagNames } = session;
  checkEvent(session);
  checkPackagistSettings(session);
  const version = await versionToSplit(session);
  const tags = new Map<Clone, ReleaseTag>();
  for (const clone of version ? allClones(session) : []) {
    tags.set(
      clone,
      await findTag(clone, clone === main ? tagNames : PLAIN_TAGS, version as Version),
    );
  }
  const files = await filesAt(
    session,
    new Map([...tags].map(([clone, { commit }]) => [clone, commit])),
  );
  const project = selectPackages(
    await (version ? session.discoverPast(files, version) : session.discover(files, undefined)),
    only,
  );
  const tag = tags.get(main);
  result.sha = tag?.commit ?? main.repository.head;
  if (tag) Object.assign(result, { version: tag.version.text, tag: tag.name });
  if (tag) checkManifestVersions(project, tag.version);
  if (project.packages.length === 0) return reporter.notice('No package in only has a mirror.');

  const shipment = new Shipment(session, project, tag?.version);
  for (const part of shipment.parts) {
    const own = tags.get(part.clone);
    part.isPublished = true;
    await (own ? placeOnTag(session, part, own) : warnIfUnpushed(session, part));
  }
  await shipment.check();
  if (session.options.dryRun) describePlan(session, shipment);
  else await publishRest(session, shipment, {});
}

export async function splitIntoRepository(
  session: Session,
  only: readonly string[],
): Promise<void> {
  const { options, reporter, result, connections } = session;
  if (options.version) {
    throw new UserError(
      'local splits HEAD, so it cannot be combined with version. Check that tag out instead.',
    );
  }
  const { packages } = selectPackages(
    await session.discover(await filesAt(session), undefined),
    only,
  );
  result.sha = session.main.repository.head;
  for (const clone of allClones(session)) {
    const requests = mirrorRequests(session, clone, packages);
    const objects = options.dryRun ? clone.repository.newOverlayStore() : clone.objects;
    const tools = {
      clone,
      objects,
      author: session.authorFor(clone),
      network: connections.network,
    };
    const refs = await splitLocally([...requests.values()], tools);
    if (!options.dryRun) await clone.repository.setRefs(refs);
    for (const each of packages) {
      const split = each.mirror && requests.get(each.mirror)?.result;
      if (split) result.packages.push({ ...describePackage(each), split });
    }
    for (const { folder, result: split } of requests.values())
      reporter.info(`${split.commit} ${folder}`);
  }
}
